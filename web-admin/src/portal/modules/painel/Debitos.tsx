import { Alert, Group, Paper, Text } from '@mantine/core';
import { IconCircleCheck } from '@tabler/icons-react';
import { useState } from 'react';
import { useNavigate } from 'react-router';
import { agrupar } from '@core/kernel';
import { useMutation, useQuery } from '@/shared/api';
import { count, date, money, sumMoney } from '@/shared/format';
import { ActionButton, Empty, Loaded, SearchInput, Section, useParam } from '@/shared/ui';
import { CotaUnicaPeloPainel, DebitosDoCliente, GuiaPeloPainel, type DebitosDoClienteQuery } from './cliente.generated';
import { DebitosDoImovel } from './DebitosDoImovel';
import { PaginaDoCliente, type Cliente } from './PaginaDoCliente';
import classes from './painel.module.css';
import { temOTexto } from './tem-o-texto';

const AJUDA = [
  'Marque as parcelas que quer pagar, de um ou de vários imóveis, e gere uma só guia, com Pix e código de barras.',
  'As vencidas já trazem correção, juros e multa até hoje. Uma parcela com a cobrança suspensa não impede a certidão, e pode ser paga se você quiser.',
];

const POUCOS_IMOVEIS = 3;

function EmAberto({ cliente, dados }: { cliente: Cliente; dados: NonNullable<DebitosDoClienteQuery['contribuinte']> }) {
  const { debitos, total, em, haMais, avisos } = dados.extrato;
  const navigate = useNavigate();
  const [emitirGuia, emitirCotaUnica] = [useMutation(GuiaPeloPainel), useMutation(CotaUnicaPeloPainel)];
  const [marcados, setMarcados] = useState<ReadonlySet<string>>(new Set());
  const [busca, setBusca] = useParam('busca', '');
  // One that is paid meanwhile leaves the statement, and so the sum.
  const escolhidos = debitos.filter(({ debitoId }) => marcados.has(debitoId));
  const imoveis = [...agrupar(debitos, ({ origemId }) => origemId)];
  const achados = imoveis.filter(([, [um]]) => temOTexto(busca, um?.inscricao, um?.endereco));

  const abrir = async ({ guia }: { guia: { id: string } }) => navigate(`${cliente.inicio}/guias/${guia.id}`);
  const pagar = async () => {
    const input = { contribuinteId: cliente.id, debitoIds: escolhidos.map(({ debitoId }) => debitoId) };
    await abrir((await emitirGuia({ input })).emitirGuia);
  };
  const escolha = {
    marcados,
    marcar: (ids: readonly string[], sim: boolean) =>
      setMarcados(new Set(sim ? [...marcados, ...ids] : [...marcados].filter((id) => !ids.includes(id)))),
    pagarCotaUnica: async (lancamentoId: string) =>
      abrir((await emitirCotaUnica({ input: { contribuinteId: cliente.id, lancamentoId } })).emitirCotaUnica),
  };

  return (
    <>
      <Text>
        <b>{money(total.total)}</b> em aberto, em {date(em)}.
      </Text>
      {haMais && (
        <Alert color="yellow">
          Há mais parcelas do que cabem nesta lista. O total conta todas; para as demais, procure a prefeitura.
        </Alert>
      )}
      {(imoveis.length > POUCOS_IMOVEIS || busca) && (
        <SearchInput label="Buscar por endereço ou inscrição" flex="none" value={busca} onChange={setBusca} />
      )}
      {achados.length === 0 && <Empty title="Nenhum débito de um imóvel assim" />}
      {achados.map(([origemId, seus]) => (
        <DebitosDoImovel
          key={origemId}
          debitos={seus}
          lancamentos={dados.lancamentos.nodes}
          escolha={cliente.pode('guias') ? escolha : undefined}
        />
      ))}
      {avisos.length > 0 && (
        <Text size="xs" c="dimmed">
          {avisos.join(' ')}
        </Text>
      )}
      {cliente.pode('guias') && (
        <Paper p="sm" className={classes.soma}>
          <Group justify="space-between" wrap="nowrap">
            <div role="status">
              <Text size="sm" c="dimmed">
                {escolhidos.length === 0 ? 'Marque o que quer pagar' : count(escolhidos.length, 'parcela', 'parcelas')}
              </Text>
              <Text fz="lg" className={classes.valor}>
                {money(sumMoney(escolhidos.map((debito) => debito.total)))}
              </Text>
            </div>
            <ActionButton flex="none" disabled={escolhidos.length === 0} action={pagar}>
              Gerar guia
            </ActionButton>
          </Group>
        </Paper>
      )}
    </>
  );
}

function Lista(cliente: Cliente) {
  return (
    <Loaded query={useQuery(DebitosDoCliente, { id: cliente.id })}>
      {({ contribuinte }) =>
        contribuinte?.extrato.debitos[0] ? (
          <EmAberto cliente={cliente} dados={contribuinte} />
        ) : (
          contribuinte && (
            <Section>
              <Empty icon={IconCircleCheck} title="Tudo em dia">
                Não há débito em aberto.
              </Empty>
            </Section>
          )
        )
      }
    </Loaded>
  );
}

export default function Debitos() {
  return (
    <PaginaDoCliente title="Débitos" poder="debitos" help={AJUDA}>
      {(cliente) => <Lista {...cliente} />}
    </PaginaDoCliente>
  );
}
