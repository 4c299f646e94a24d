import { Alert, Button, Text } from '@mantine/core';
import { useNavigate } from 'react-router';
import { idsDe } from '@core/kernel';
import { AvisoDeReducao, Avisos, CotaUnica, Grupo, sugestao, Total, TudoEmDia, useEscolha } from '@/portal/pagar';
import { acoesSobreMeusDebitos } from '@/portal/slots';
import { useMutation, useQuery } from '@/shared/api';
import { Fills } from '@/shared/conta/Fills';
import { count, date, money } from '@/shared/format';
import { temOTexto } from '@/shared/tem-o-texto';
import { Empty, Loaded, SearchInput, useParam } from '@/shared/ui';
import { porOrigem, type Dados } from './a-pagar';
import { CotaUnicaPeloPainel, DebitosDoCliente, GuiaPeloPainel } from './cliente.generated';
import { PaginaDoCliente, type Cliente } from './PaginaDoCliente';
import { Processos } from './Processos';
import { useReducoes } from './use-reducoes';

const AJUDA = [
  'Marque as parcelas que quer pagar, de um ou de vários imóveis ou empresas, e gere uma só guia, com Pix e código de barras.',
  'As vencidas já trazem correção, juros e multa até hoje e, se já estão em dívida ativa, os honorários e as custas que houver. Uma parcela com a cobrança suspensa não impede a certidão, e pode ser paga se você quiser.',
];

const POUCAS_ORIGENS = 3;

function EmAberto({ cliente, dados }: { cliente: Cliente; dados: Dados }) {
  const { id: contribuinteId, inicio, pode } = cliente;
  const reducoes = useReducoes(cliente);
  const { total, em, haMais, avisos } = dados.extrato;
  const navigate = useNavigate();
  const [emitirGuia, emitirCotaUnica] = [useMutation(GuiaPeloPainel), useMutation(CotaUnicaPeloPainel)];
  const [busca, setBusca] = useParam('busca', '');
  const origens = porOrigem(dados);
  const todos = origens.flatMap(({ debitos }) => debitos);
  // With several properties, what came ticked could be far down the page, unseen.
  const escolha = useEscolha(todos, origens.length === 1 ? sugestao(todos) : []);
  const achados = origens.filter(({ numero, descricao }) => temOTexto(busca, numero, descricao));
  const emite = pode('guias');
  const atrasados = achados
    .flatMap(({ debitos }) => debitos)
    .filter(({ vencido, suspenso, pagavel }) => vencido && pagavel && !suspenso);

  const abrir = async ({ guia }: { guia: { id: string } }) => navigate(`${inicio}/guias/${guia.id}`);
  const pagar = async (debitoIds: string[]) =>
    abrir((await emitirGuia({ input: { contribuinteId, debitoIds } })).emitirGuia);
  const pagarCotaUnica = async (lancamentoId: string) =>
    abrir((await emitirCotaUnica({ input: { contribuinteId, lancamentoId } })).emitirCotaUnica);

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
      {(origens.length > POUCAS_ORIGENS || busca) && (
        <SearchInput label="Buscar por endereço ou inscrição" flex="none" value={busca} onChange={setBusca} />
      )}
      {emite && achados.length > 1 && atrasados.length > 0 && (
        <Button
          variant="default"
          w={{ base: '100%', xs: 'fit-content' }}
          onClick={() => escolha.marcar(atrasados, true)}
        >
          Marcar {count(atrasados.length, 'débito vencido', 'débitos vencidos')}
        </Button>
      )}
      {achados.length === 0 && <Empty title="Nenhum débito com esse endereço ou inscrição" />}
      {achados.map(({ id, especie, numero, descricao, debitos, cotasUnicas }) => (
        <Grupo
          key={id}
          titulo={descricao}
          nota={`${especie} ${numero}`}
          debitos={debitos}
          escolha={emite ? escolha : undefined}
        >
          {reducoes.map((reducao) => reducao.origemId === id && <AvisoDeReducao key={id} {...reducao} />)}
          {cotasUnicas.map((cota) => (
            <CotaUnica
              key={cota.lancamentoId}
              cota={cota}
              pagar={emite ? () => pagarCotaUnica(cota.lancamentoId) : undefined}
            />
          ))}
        </Grupo>
      ))}
      {emite && (
        <Fills slot={acoesSobreMeusDebitos} props={{ contribuinteId, inicio, debitoIds: idsDe(escolha.marcados) }} />
      )}
      {emite && (
        <Total
          escolha={escolha}
          cotasUnicas={origens.flatMap(({ cotasUnicas }) => cotasUnicas)}
          reducoes={reducoes}
          pagar={pagar}
        />
      )}
      <Avisos avisos={avisos} />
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
          contribuinte && <TudoEmDia />
        )
      }
    </Loaded>
  );
}

export default function Debitos() {
  return (
    <PaginaDoCliente title="Débitos" poder="debitos" help={AJUDA}>
      {(cliente) => (
        <>
          <Processos contribuinteId={cliente.id} />
          <Lista {...cliente} />
        </>
      )}
    </PaginaDoCliente>
  );
}
