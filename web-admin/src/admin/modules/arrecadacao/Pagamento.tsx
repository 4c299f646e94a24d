import { Alert, Text } from '@mantine/core';
import { useParams } from 'react-router';
import { Registro } from '@/admin/Registro';
import { useList, useMutation, useQuery } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { centavos, date, instant, money } from '@/shared/format';
import { useCan } from '@/shared/session';
import { DataTable, DialogButton, Facts, Figures, Page, PageLink, Section } from '@/shared/ui';
import { LinhaDoTempo } from '../../historico/LinhaDoTempo';
import { ClassificarPagamento } from './atos/atos.generated';
import { AcoesDoNaoIdentificado } from './atos/botoes';
import { Estornar } from './atos/Estornar';
import { Corrigir } from './Corrigir';
import { explicacaoDe, ORIGENS, rotuloDe, tipoDaGuia } from './desfecho';
import { CorrecoesDoPagamento, UsosDoPagamento, VerPagamento, type VerPagamentoQuery } from './pagamentos.generated';
import { Par } from './Par';
import { usePartes } from './permissoes';

type Lido = NonNullable<VerPagamentoQuery['pagamento']>;

const AJUDA = [
  'Um pagamento vale pelo dia em que foi feito, e não pelo dia em que o banco o informou. O seu valor é sempre a soma do que foi aplicado, do que virou crédito e do que não foi identificado.',
  'Estorne só quando o banco tomar o dinheiro de volta, como em um cheque devolvido: o estorno não devolve nada ao contribuinte. Toda correção mostra o seu efeito antes, e fica registrada com o motivo.',
];

function GuiaPaga({ guia }: { guia: NonNullable<Lido['guia']> }) {
  const { imovel, contribuinte } = guia;
  return (
    <Section title="A guia">
      <Facts
        items={[
          { label: tipoDaGuia(guia), value: <PageLink to={`/guias/${guia.id}`}>Nº {guia.numero}</PageLink> },
          { label: 'Valor da guia', value: money(guia.valor) },
          { label: 'Vencimento', value: date(guia.vencimento) },
          { label: 'Imóvel', value: imovel && <PageLink to={`/imoveis/${imovel.id}`}>{imovel.inscricao}</PageLink> },
          {
            label: 'Contribuinte',
            value: contribuinte && <PageLink to={`/contribuintes/${contribuinte.id}`}>{contribuinte.nome}</PageLink>,
            wide: true,
          },
        ]}
      />
      <DataTable
        label="Débitos da guia"
        rows={guia.debitos}
        empty={null}
        columns={[
          { label: 'Débito', value: ({ descricao }) => descricao },
          { label: 'Vencimento', kind: 'date', value: ({ vencimento }) => vencimento },
          { label: 'Saldo hoje, sem acréscimos', kind: 'money', value: ({ saldo }) => saldo },
        ]}
      />
    </Section>
  );
}

function Informe({ pagamento }: { pagamento: Lido }) {
  const { retorno, creditadoEm } = pagamento;
  return (
    <Section title="O que foi informado">
      <Facts
        items={[
          { label: 'Origem', value: ORIGENS[pagamento.origem] },
          { label: 'Pago em', value: date(pagamento.pagoEm) },
          { label: 'Creditado em', value: creditadoEm && date(creditadoEm) },
          { label: 'Canal', value: pagamento.canal },
          { label: 'Convênio', value: pagamento.convenio?.nome },
          { label: 'Agência', value: pagamento.agencia },
          { label: 'Tarifa', value: money(pagamento.tarifa) },
          {
            label: 'Retorno',
            value: retorno && (
              <PageLink to={`/retornos/${retorno.id}`}>
                Nº {retorno.nsa}, linha {pagamento.linha}
              </PageLink>
            ),
          },
          { label: 'Autenticação', value: pagamento.autenticacao, wide: true },
          {
            label: 'Código pago',
            value: pagamento.referencia.replace(/^(\d{11})(\d{11})(\d{11})(\d{11})$/, '$1 $2 $3 $4'),
            wide: true,
          },
        ]}
      />
    </Section>
  );
}

function Correcoes({ id }: { id: string }) {
  const lista = useList(CorrecoesDoPagamento, { id }, ({ pagamento }) => pagamento?.historico);
  if (lista.total === 0) return null;
  return (
    <Section title="Correções">
      <LinhaDoTempo id={id} list={lista} />
    </Section>
  );
}

function Usos({ id }: { id: string }) {
  const lista = useList(UsosDoPagamento, { id }, ({ pagamento }) => pagamento?.usos);
  if (!lista.total) return null;
  return (
    <Section title="Compensações e restituições">
      <DataTable
        label="Compensações e restituições"
        rows={lista}
        empty={null}
        columns={[
          {
            label: 'Ajuste',
            value: ({ ajuste, desfeito }) => `${ajuste.nome} nº ${ajuste.numero}${desfeito ? ' (desfeita)' : ''}`,
            link: ({ ajuste }) => `/ajustes/${ajuste.id}`,
          },
          { label: 'Dia', kind: 'date', value: ({ dia }) => dia },
          { label: 'Usou', kind: 'money', value: ({ valor }) => valor },
          { label: 'Vale hoje', kind: 'money', value: ({ emVigor }) => emVigor },
        ]}
      />
    </Section>
  );
}

function Acoes({ pagamento }: { pagamento: Lido }) {
  const { id, valor, desfecho, estornado, identificavel } = pagamento;
  const classificar = useMutation(ClassificarPagamento);
  const corrige = useCan()('pagamentos.corrigir') && desfecho !== 'PAREADO';
  const espera = desfecho === 'NAO_IDENTIFICADO';
  const troca = corrige && identificavel && !espera && desfecho !== 'RESTITUIDO';
  return (
    <>
      {espera && <AcoesDoNaoIdentificado pagamento={pagamento} />}
      {troca && (
        <>
          <DialogButton
            dialog={(close) => <Corrigir pagamentoId={id} valor={valor} correcao="IDENTIFICAR" onClose={close} />}
          >
            {desfecho === 'RECEITA' ? 'Identificar' : 'Trocar a guia'}
          </DialogButton>
          <Confirm
            label="Devolver à fila"
            size="sm"
            variant="default"
            title="Devolver à fila dos não identificados"
            reason="Fica no histórico do pagamento."
            done="O pagamento voltou à fila."
            action={(motivo) => classificar({ input: { pagamentoId: id, receita: null, motivo } })}
          >
            O dinheiro deixa a guia ou a receita em que está, e o que ele quitou volta a ser cobrado.
          </Confirm>
        </>
      )}
      {corrige && (
        <DialogButton dialog={(close) => <Estornar pagamento={pagamento} onClose={close} />}>
          {estornado ? 'Desfazer o estorno' : 'Estornar'}
        </DialogButton>
      )}
    </>
  );
}

function Detalhes({ pagamento }: { pagamento: Lido }) {
  const { id, valor, desfecho, estorno, guia, credito, disponivel } = pagamento;
  const can = useCan();
  const { autoria } = usePartes();
  const { rotulo, cor } = rotuloDe(pagamento);
  const resta = credito === '0.00' ? undefined : `Restam ${money(disponivel)}`;

  return (
    <Page
      title={`Pagamento de ${money(valor)}`}
      subtitle={`Feito em ${date(pagamento.pagoEm)}`}
      back={{ to: '/pagamentos', label: 'Pagamentos' }}
      help={AJUDA}
      actions={<Acoes pagamento={pagamento} />}
    >
      <Alert color={cor} title={rotulo} role="status">
        {explicacaoDe(pagamento) || 'Pago no prazo, pelo valor devido.'}
        {estorno && ` Estornado por ${estorno.autor} em ${instant(estorno.praticadoEm)}. Motivo: ${estorno.motivo}`}
      </Alert>
      <Figures
        items={[
          { label: desfecho === 'RECEITA' ? 'Receita' : 'Aplicado em débitos', value: money(pagamento.aplicado) },
          { label: 'Virou crédito', value: money(credito), note: resta },
          { label: 'Não identificado', value: money(pagamento.naoIdentificado) },
        ]}
      />
      {centavos(disponivel) > 0n && desfecho !== 'DUVIDOSO' && (
        <Text size="sm" c="dimmed">
          A restituição pode ser requerida até {date(pagamento.restituivelAte)}.
        </Text>
      )}
      <Par pagamento={pagamento} />
      {can('debitos.ler') && <Usos id={id} />}
      {guia && <GuiaPaga guia={guia} />}
      <Informe pagamento={pagamento} />
      {autoria && <Correcoes id={id} />}
    </Page>
  );
}

export default function Pagamento() {
  const { id = '' } = useParams();
  const query = useQuery(VerPagamento, { id, ...usePartes() });
  return (
    <Registro query={query} pick={({ pagamento }) => pagamento} titulos={['Pagamento', 'Pagamento não encontrado']}>
      {(pagamento) => <Detalhes pagamento={pagamento} />}
    </Registro>
  );
}
