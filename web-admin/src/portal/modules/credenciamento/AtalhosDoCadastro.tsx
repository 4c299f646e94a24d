import { IconChartBar, IconId } from '@tabler/icons-react';
import { Atalhos } from '@/portal/Atalhos';
import type { EmpresaDoPortal } from '@/portal/empresa';
import { useQuery } from '@/shared/api';
import { ehEstabelecida } from '@/shared/empresas';
import { CadastroNoPortal } from './credenciamento.generated';

export default function AtalhosDoCadastro({
  empresa: { id, inicio, tipo, autorizadaDesde, pode },
}: {
  empresa: EmpresaDoPortal;
}) {
  const regime = useQuery(CadastroNoPortal, { id }).data?.empresa?.enquadramento?.regime;
  const daqui = ehEstabelecida(tipo) && pode('empresas');
  const cadastro = {
    to: `${inicio}/cadastro`,
    icon: IconId,
    titulo: 'Cadastro',
    texto: daqui && !autorizadaDesde ? 'Peça autorização para emitir notas' : 'Endereço, regime e serviços',
  };
  const faturamento = {
    to: `${inicio}/faturamento`,
    icon: IconChartBar,
    titulo: 'Faturamento',
    texto: 'É dele que sai a alíquota do Simples',
  };
  return <Atalhos itens={daqui && regime === 'SIMPLES' ? [cadastro, faturamento] : [cadastro]} />;
}
