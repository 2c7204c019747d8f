import './invitations.ts';
import './joining.ts';
import './members.ts';
