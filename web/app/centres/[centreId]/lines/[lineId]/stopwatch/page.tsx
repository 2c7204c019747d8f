export { StopwatchScreen as default } from '../../../../../../times/stopwatch/stopwatch-screen.tsx';
