import { Alert } from '@mantine/core';
import { useMutation } from '@/shared/api';
import { instant, number } from '@/shared/format';
import { ActionButton, DialogButton, Facts, Figures, notify, Section, Status, type Standing } from '@/shared/ui';
import {
  ConsultarApiBancaria,
  ReenviarPixRecusados,
  TestarApiBancaria,
  type ApiDoBancoFragment,
  type ConvenioDaApiFragment,
} from './apis-bancarias.generated';
import { FormularioDeApi } from './FormularioDeApi';
import { NOMES } from './tipos';
import { WebhookDoBanco } from './WebhookDoBanco';

const SERVICOS = {
  ENVIO: 'O envio de cobranças',
  CONFERENCIA: 'A confirmação de pagamentos',
  CONSULTA: 'A consulta de pagamentos',
};

function situacaoDa({ ativa, falhas, consultadaEm }: ApiDoBancoFragment): Standing {
  if (!ativa) return ['Parada', 'gray'];
  if (falhas.length > 0) return ['Com falha', 'red'];
  return consultadaEm ? ['Em dia', 'green'] : ['Consultando', 'blue'];
}

interface Props {
  api: ApiDoBancoFragment;
  convenios: readonly ConvenioDaApiFragment[];
  altera: boolean;
}

export function CartaoDaApi({ api, convenios, altera }: Props) {
  const testar = useMutation(TestarApiBancaria);
  const consultar = useMutation(ConsultarApiBancaria);
  const reenviar = useMutation(ReenviarPixRecusados);
  const input = { id: api.id };
  const botao = { variant: 'default', size: 'xs' } as const;
  const seu = convenios.filter(({ id }) => id === api.convenio.id);
  const validade = api.certificadoVenceEm && instant(api.certificadoVenceEm);
  const acoes = (
    <>
      <ActionButton {...botao} action={() => testar({ input }).then(() => notify('O banco respondeu.'))}>
        Testar a conexão
      </ActionButton>
      {api.ativa && (
        <ActionButton {...botao} action={() => consultar({ input }).then(() => notify('Consulta pedida.'))}>
          Consultar agora
        </ActionButton>
      )}
      {api.ativa && api.pixRecusados > 0 && (
        <ActionButton {...botao} action={() => reenviar({ input }).then(() => notify('Pix pedidos de novo.'))}>
          Reenviar os Pix recusados
        </ActionButton>
      )}
      {altera && (
        <>
          <DialogButton {...botao} dialog={(fechar) => <WebhookDoBanco api={api} onClose={fechar} />}>
            Webhook
          </DialogButton>
          <DialogButton {...botao} dialog={(fechar) => <FormularioDeApi api={api} convenios={seu} onClose={fechar} />}>
            Alterar
          </DialogButton>
        </>
      )}
    </>
  );
  return (
    <Section
      title={api.convenio.nome}
      description={`${NOMES[api.tipo]}, convênio ${api.convenio.numero}`}
      actions={acoes}
    >
      {api.falhas.map(({ servico, erro, desde }) => (
        <Alert key={servico} color="red" title={`${SERVICOS[servico]} falha desde ${instant(desde)}`}>
          {erro} O Erário tenta de novo sozinho.
        </Alert>
      ))}
      <Figures
        items={[
          { label: 'Cobranças a criar', value: number(api.aRegistrar) },
          { label: 'Cobranças a retirar', value: number(api.aBaixar) },
          { label: 'Avisos a confirmar', value: number(api.aConferir) },
        ]}
      />
      <Facts
        items={[
          { label: 'Situação', value: <Status of={situacaoDa(api)} /> },
          { label: 'Última consulta', value: api.consultadaEm ? instant(api.consultadaEm) : 'Nenhuma' },
          { label: 'Último aviso do banco', value: api.avisadaEm ? instant(api.avisadaEm) : 'Nenhum' },
          { label: 'Certificado', value: api.titularDoCertificado ?? 'Nenhum' },
          {
            label: 'Validade do certificado',
            value: validade && api.certificadoVencendo ? <Status of={[validade, 'red']} /> : validade,
          },
          { label: 'Endereço', value: api.endereco, wide: true },
        ]}
      />
    </Section>
  );
}
