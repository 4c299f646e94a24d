import { Button } from '@mantine/core';
import { IconListNumbers } from '@tabler/icons-react';
import { useState } from 'react';
import { useList, useMutation } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { count } from '@/shared/format';
import { useCan } from '@/shared/session';
import {
  ActionButton,
  DataTable,
  Empty,
  isId,
  Page,
  PageLink,
  SearchInput,
  Section,
  useChoice,
  useParam,
  usePeriod,
} from '@/shared/ui';
import { colunasDaInscricao } from '../colunas';
import {
  useOrdem,
  usePorDia,
  usePorExercicio,
  usePorNumero,
  usePorPessoa,
  usePorTributo,
  usePorValor,
} from '../filtros';
import { rotulosDe, SITUACOES_DA_INSCRICAO } from '../palavras';
import {
  EmitirCdas,
  EmitirTermosDeInscricao,
  ListarInscricoesEmDivida,
  RevisarInscricoes,
  type FiltroDeInscricoesEmDivida,
} from './inscricoes.generated';
import { useLote } from './Lote';

const AJUDA = [
  'Cada termo tem os débitos vencidos de um lançamento, com os valores e os devedores do dia da inscrição. Os botões valem para as inscrições marcadas ou, sem nenhuma marcada, para todas as do filtro.',
  'Rever a legalidade refaz a conferência com o cadastro de hoje, e só relata o que acha. Para incluir um sócio como corresponsável, abra a inscrição antes de emitir a CDA.',
];

function useFiltro() {
  const [inscricaoCadastral, setCadastro] = useParam('cadastro', '');
  const [remessaId, setRemessa] = useParam('remessa', '', isId);
  const [livroId, setLivro] = useParam('livro', '', isId);
  const [contribuinteId, porPessoa] = usePorPessoa();
  const [tributo, porTributo] = usePorTributo();
  const [exercicio, porExercicio] = usePorExercicio();
  const [termo, porTermo] = usePorNumero('termo', 'Termo', { de: 1, ate: 9 });
  const [situacao, porSituacao] = useChoice('situacao', 'Situação', rotulosDe(SITUACOES_DA_INSCRICAO), 'Todas');
  const [cda, porCda] = useChoice('cda', 'CDA', { falta: 'Falta emitir' }, 'Com ou sem');
  const [periodo, porPeriodo] = usePeriod('Inscritas de');
  const [vencimentoDe, porVencimentoDe] = usePorDia('venceDe', 'Vencimento de');
  const [vencimentoAte, porVencimentoAte] = usePorDia('venceAte', 'Vencimento até');
  const [valorMinimo, porMinimo] = usePorValor('minimo', 'Valor desde');
  const [valorMaximo, porMaximo] = usePorValor('maximo', 'Valor até');

  const filtro: FiltroDeInscricoesEmDivida = {
    inscricaoCadastral: inscricaoCadastral || undefined,
    remessaId: remessaId || undefined,
    livroId: livroId || undefined,
    semCda: cda && true,
    ...{ contribuinteId, tributo, exercicio, termo, situacao, vencimentoDe, vencimentoAte, valorMinimo, valorMaximo },
    ...periodo,
  };
  const campos = (
    <>
      <SearchInput label="Inscrição cadastral" flex="0 1 12rem" value={inscricaoCadastral} onChange={setCadastro} />
      {porPessoa}
      {porTributo}
      {porExercicio}
      {porTermo}
      {porSituacao}
      {porCda}
      {porPeriodo}
      {porVencimentoDe}
      {porVencimentoAte}
      {porMinimo}
      {porMaximo}
      {remessaId && (
        <Button variant="light" onClick={() => setRemessa(null)}>
          Ver de todas as remessas
        </Button>
      )}
      {livroId && (
        <Button variant="light" onClick={() => setLivro(null)}>
          Ver de todos os livros
        </Button>
      )}
    </>
  );
  return [filtro, campos] as const;
}

interface AcoesProps {
  inscricoes: FiltroDeInscricoesEmDivida;
  quantas: number;
  onStart: (tarefaId: string) => void;
}

function Acoes({ inscricoes, quantas, onStart }: AcoesProps) {
  const [cdas, termos, revisar] = [
    useMutation(EmitirCdas),
    useMutation(EmitirTermosDeInscricao),
    useMutation(RevisarInscricoes),
  ];
  const [input, quais] = [{ inscricoes }, count(quantas, 'inscrição', 'inscrições')];
  return (
    <>
      <ActionButton
        variant="default"
        action={async () => onStart((await revisar({ input })).revisarInscricoes.tarefa.id)}
      >
        Rever a legalidade
      </ActionButton>
      <Confirm
        size="sm"
        variant="default"
        label="Emitir termos"
        title="Emitir os termos de inscrição"
        done="A emissão começou."
        action={async () => onStart((await termos({ input })).emitirTermosDeInscricao.tarefa.id)}
      >
        Vale para {quais}, menos as estornadas e as que já têm o termo em papel. Um documento emitido não muda mais.
      </Confirm>
      <Confirm
        size="sm"
        variant="filled"
        label="Emitir CDAs"
        title="Emitir as CDAs"
        done="A emissão começou."
        action={async () => onStart((await cdas({ input })).emitirCdas.tarefa.id)}
      >
        Vale para {quais}, menos as pagas, as suspensas e as que já têm CDA. Sai uma certidão para cada devedor, origem
        e tributo. Depois de emitida, os seus devedores não podem mudar.
      </Confirm>
    </>
  );
}

export default function Inscricoes() {
  const [filtro, campos] = useFiltro();
  const [ordem, inscreve] = [useOrdem(), useCan()('divida_ativa.inscrever')];
  const [lote, seguirLote] = useLote();
  const [marcadas, setMarcadas] = useState<string[]>([]);
  const lista = useList(ListarInscricoesEmDivida, { filtro, ordem: ordem.value }, (dados) => dados.inscricoesEmDivida);
  const quantas = marcadas.length || (lista.total ?? 0);

  function comecou(tarefaId: string) {
    setMarcadas([]);
    seguirLote(tarefaId);
  }

  return (
    <Page
      title="Inscrições"
      subtitle="Os termos de inscrição em dívida ativa"
      help={AJUDA}
      actions={
        inscreve &&
        quantas > 0 && (
          <Acoes inscricoes={marcadas.length > 0 ? { ids: marcadas } : filtro} quantas={quantas} onStart={comecou} />
        )
      }
    >
      {lote}
      <Section>
        <DataTable
          label="Inscrições em dívida ativa"
          rows={lista}
          rowKey={({ id }) => id}
          columns={colunasDaInscricao()}
          order={ordem}
          filters={campos}
          exportAs="inscricoes-em-divida-ativa"
          selection={
            inscreve
              ? {
                  keys: marcadas,
                  onChange: setMarcadas,
                  label: ({ numero, livro }) => `Termo ${numero} do livro ${livro.numero}`,
                }
              : undefined
          }
          empty={
            <Empty
              icon={IconListNumbers}
              title={
                Object.values(filtro).some(Boolean) ? 'Nenhuma inscrição com esses filtros' : 'Nada foi inscrito ainda'
              }
              action={<PageLink to="/a-inscrever">Ver os débitos a inscrever</PageLink>}
            />
          }
        />
      </Section>
    </Page>
  );
}
