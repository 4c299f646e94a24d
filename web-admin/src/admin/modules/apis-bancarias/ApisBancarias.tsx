import { Alert } from '@mantine/core';
import { IconPlugConnected } from '@tabler/icons-react';
import { useState } from 'react';
import { useQuery } from '@/shared/api';
import { useCan } from '@/shared/session';
import { Empty, Loaded, NewButton, Page, Section } from '@/shared/ui';
import { ListarApisBancarias } from './apis-bancarias.generated';
import { CartaoDaApi } from './CartaoDaApi';
import { FormularioDeApi } from './FormularioDeApi';
import { Desfeitos, Recusas } from './Pendencias';
import { conveniosSemApi, SEGUNDOS_ENTRE_LEITURAS, tiposPara } from './tipos';

const AJUDA = [
  'Com a API do banco, cada guia nova ganha em segundos o seu Pix ou o seu boleto registrado, que sai do banco quando o débito é pago de outro modo.',
  'Um aviso do banco só baixa o pagamento depois que o Erário o confirma com o próprio banco. O que não for avisado é achado nas consultas periódicas, e o que vier de novo no arquivo de retorno não conta duas vezes.',
  'Estas ligações nunca foram usadas com um banco de verdade. Comece pelo ambiente de homologação do seu.',
];

export default function ApisBancarias() {
  const can = useCan();
  const altera = can('apis.alterar');
  const [criando, setCriando] = useState(false);
  const lista = useQuery(ListarApisBancarias, {}, { every: SEGUNDOS_ENTRE_LEITURAS });
  const livres = (lista.data?.convenios ?? []).filter(
    (convenio) =>
      tiposPara(convenio).length > 0 && !lista.data?.apisBancarias.some((api) => api.convenio.id === convenio.id),
  );
  const saida = livres.length > 0 ? '' : ' Antes, é preciso cadastrar um convênio de arrecadação ou de boletos.';
  return (
    <Page
      title="APIs dos bancos"
      subtitle="Pix e boletos criados e baixados na hora"
      help={AJUDA}
      actions={altera && livres.length > 0 && <NewButton onClick={() => setCriando(true)}>Nova API</NewButton>}
    >
      <Loaded query={lista}>
        {(dados) => (
          <>
            {conveniosSemApi(dados).map(({ id, nome }) => (
              <Alert key={id} color="red" title={`Os boletos de ${nome} não estão sendo registrados`}>
                O convênio os envia pela API, e não tem nenhuma ativa.
              </Alert>
            ))}
            {dados.pagamentosDesfeitos.totalCount > 0 && <Desfeitos />}
            {dados.apisBancarias.map((api) => (
              <CartaoDaApi key={api.id} api={api} convenios={dados.convenios} altera={altera} />
            ))}
            {dados.apisBancarias.length === 0 && (
              <Section>
                <Empty icon={IconPlugConnected} title="Nenhuma API">
                  Sem ela, os pagamentos só são baixados quando chega o arquivo de retorno.
                  {altera ? saida : ' Peça a um administrador que cadastre uma.'}
                </Empty>
              </Section>
            )}
            {dados.apisBancarias.length > 0 && can('guias.ler') && <Recusas />}
          </>
        )}
      </Loaded>
      {criando && <FormularioDeApi convenios={livres} onClose={() => setCriando(false)} />}
    </Page>
  );
}
