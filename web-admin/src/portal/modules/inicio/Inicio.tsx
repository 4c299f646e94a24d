import { Page } from '@/shared/ui';

export default function Inicio() {
  return <Page title="Tributos municipais" help="Aqui você consulta e paga os tributos do município." />;
}
