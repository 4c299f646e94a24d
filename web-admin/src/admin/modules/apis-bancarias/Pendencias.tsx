import { IconCircleCheck } from '@tabler/icons-react';
import { useList, useMutation } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { date, money } from '@/shared/format';
import { useCan } from '@/shared/session';
import { DataTable, Empty, Section } from '@/shared/ui';
import { ListarPagamentosDesfeitos, ListarRecusasDasApis, ResolverPagamentoDesfeito } from './apis-bancarias.generated';
import { SEGUNDOS_ENTRE_LEITURAS } from './tipos';

const MANEIRAS = { DEVOLUCAO: 'Pix devolvido', CANCELAMENTO: 'Pagamento cancelado' };

export function Desfeitos() {
  const corrige = useCan()('pagamentos.corrigir');
  const resolver = useMutation(ResolverPagamentoDesfeito);
  const lista = useList(
    ListarPagamentosDesfeitos,
    {},
    (dados) => dados.pagamentosDesfeitos,
    undefined,
    SEGUNDOS_ENTRE_LEITURAS,
  );
  const explicar = ({ id, valor }: { id: string; valor: string }) =>
    corrige && (
      <Confirm
        label="Não estornar"
        title="Manter o pagamento"
        reason="O que foi feito, como a restituição que já está lançada. Fica na auditoria."
        done="Aviso resolvido."
        action={(motivo) => resolver({ input: { id, motivo } })}
      >
        O banco diz que {money(valor)} saíram da conta. O aviso sai desta lista, e o razão fica como está.
      </Confirm>
    );
  return (
    <Section
      title="Pagamentos desfeitos pelo banco"
      description="O dinheiro saiu da conta, e continua no razão. Abra o pagamento para estorná-lo, ou diga por que ele fica."
    >
      <DataTable
        label="Pagamentos desfeitos pelo banco"
        rows={lista}
        rowKey={({ id }) => id}
        columns={[
          {
            label: 'Pagamento',
            value: ({ pagamento }) => `${money(pagamento.valor)} em ${date(pagamento.pagoEm)}`,
            link: ({ pagamento }) => `/pagamentos/${pagamento.id}`,
          },
          { label: 'O que houve', value: ({ tipo }) => MANEIRAS[tipo] },
          { label: 'Visto em', kind: 'instant', value: ({ vistoEm }) => vistoEm },
          { label: 'Valor desfeito', kind: 'money', value: ({ valor }) => valor },
          { label: '', render: explicar },
        ]}
        empty={<Empty icon={IconCircleCheck} title="Nada a resolver" />}
      />
    </Section>
  );
}

export function Recusas() {
  const lista = useList(ListarRecusasDasApis, {}, (dados) => dados.recusasDasApis, undefined, SEGUNDOS_ENTRE_LEITURAS);
  return (
    <Section title="Recusas" description="Uma guia cujo Pix foi recusado ainda se paga pelo código de barras.">
      <DataTable
        label="Recusas"
        rows={lista}
        rowKey={({ id }) => id}
        exportAs="recusas-dos-bancos"
        columns={[
          { label: 'Guia', value: ({ guia }) => guia.numero, link: ({ guia }) => `/guias/${guia.id}` },
          { label: 'Vencimento', kind: 'date', value: ({ guia }) => guia.vencimento },
          { label: 'Valor', kind: 'money', value: ({ guia }) => guia.valor },
          { label: 'O que o banco disse', value: ({ recusa }) => recusa },
        ]}
        empty={<Empty icon={IconCircleCheck} title="Nenhuma recusa" />}
      />
    </Section>
  );
}
