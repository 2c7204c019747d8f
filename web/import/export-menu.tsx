import { Download, FileBraces, FileSpreadsheet, FileText } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Button, Menu, MenuItem } from '../kit/index.ts';
import { useFileUrl } from './use-file-url.ts';

const ICONS = { xlsx: FileSpreadsheet, csv: FileText, json: FileBraces };

function ExportMenu({ of, id }: { of: 'lines' | 'plans'; id: string }) {
  const t = useTranslations('import.export');
  const urlOf = useFileUrl();
  return (
    <Menu trigger={<Button icon={Download}>{t('button')}</Button>}>
      {(['xlsx', 'csv', 'json'] as const).map((format) => (
        <MenuItem key={format} icon={ICONS[format]} href={urlOf(`${of}/${id}`, format)} download>
          {t(`${of}.${format}`)}
        </MenuItem>
      ))}
    </Menu>
  );
}

export function ExportLineMenu({ lineId }: { lineId: string }) {
  return <ExportMenu of="lines" id={lineId} />;
}

export function ExportPlanMenu({ planId }: { planId: string }) {
  return <ExportMenu of="plans" id={planId} />;
}
