import { Alert, Anchor } from '@mantine/core';
import { IconPlugConnectedX } from '@tabler/icons-react';
import { Link } from 'react-router';
import { useQuery } from '@/shared/api';
import { count, instant } from '@/shared/format';
import { ListarApisBancarias, type ListarApisBancariasQuery } from './apis-bancarias.generated';
import { conveniosSemApi } from './tipos';

type Aviso = [titulo: string, texto: string, cor: 'red' | 'yellow'];

function avisosDe(dados: ListarApisBancariasQuery): Aviso[] {
  const avisos: Aviso[] = [];
  for (const { convenio, foraDoAr, falhas, certificadoVencendo, certificadoVenceEm } of dados.apisBancarias) {
    if (foraDoAr) avisos.push([`A API de ${convenio.nome} está falhando`, falhas[0]?.erro ?? '', 'red']);
    if (certificadoVencendo && certificadoVenceEm)
      avisos.push([
        `Troque o certificado de ${convenio.nome}`,
        `A validade é até ${instant(certificadoVenceEm)}.`,
        'yellow',
      ]);
  }
  for (const { nome } of conveniosSemApi(dados))
    avisos.push([`Os boletos de ${nome} não estão sendo registrados`, 'O convênio não tem uma API ativa.', 'red']);
  const { totalCount } = dados.pagamentosDesfeitos;
  if (totalCount > 0) {
    const quantos = count(totalCount, 'pagamento desfeito', 'pagamentos desfeitos');
    avisos.push([`${quantos} pelo banco`, 'O dinheiro saiu da conta, e continua no razão.', 'red']);
  }
  return avisos;
}

export default function Avisos() {
  const { data } = useQuery(ListarApisBancarias, {});
  return (data ? avisosDe(data) : []).map(([titulo, texto, cor]) => (
    <Alert key={titulo} color={cor} icon={<IconPlugConnectedX aria-hidden />} title={titulo}>
      {texto}{' '}
      <Anchor component={Link} to="/apis-bancarias">
        Ver as APIs dos bancos
      </Anchor>
    </Alert>
  ));
}
