import type { ReactNode } from 'react';
import { useList, useQuery } from '@/shared/api';
import { useCan } from '@/shared/session';
import { DataTable, Failure, Section } from '@/shared/ui';
import { CADASTROS } from '../importacao/cadastros';
import { CadastroImportado, CamposDaImportacao } from '../importacao/importacao.generated';
import { ListarOcorrencias } from './tarefas.generated';

const POR_PAGINA = 10;

interface Textos {
  title: string;
  description: string;
  actions?: ReactNode;
}

const ERROS: Textos = { title: 'Erros', description: 'Estes itens ficaram de fora. Os outros foram tratados.' };
const AVISOS: Textos = { title: 'Avisos', description: 'Não impedem nada, mas vale conferir.' };

function Lista({ tarefaId: id, tipo, textos }: { tarefaId: string; tipo: 'ERRO' | 'AVISO'; textos: Textos }) {
  const lista = useList(ListarOcorrencias, { id, tipo }, ({ tarefa }) => tarefa?.ocorrencias, POR_PAGINA);
  const comCampo = lista.rows.some(({ campo }) => campo);
  // An import blames a field by its code, unless the file's column has a name of its own.
  const can = useCan();
  const cadastro = useQuery(CadastroImportado, { id }, { enabled: comCampo, once: true }).data?.tarefa?.importacao
    ?.cadastro;
  const enabled = cadastro !== undefined && can(CADASTROS[cadastro].permission);
  const campos = useQuery(CamposDaImportacao, { cadastro: cadastro ?? 'IMOVEIS' }, { enabled }).data
    ?.camposDaImportacao;
  const rotuloDe = ({ campo }: { campo: string | null }) => campos?.find(({ nome }) => nome === campo)?.rotulo ?? campo;
  if (lista.rows.length === 0) return lista.query.error && <Failure error={lista.query.error} />;
  return (
    <Section {...textos}>
      <DataTable
        label={textos.title}
        rows={lista}
        empty={null}
        exportAs={(lista.total ?? 0) > POR_PAGINA && !textos.actions ? textos.title.toLowerCase() : undefined}
        columns={[
          { label: 'Onde', kind: 'code', value: ({ referencia }) => referencia },
          ...(comCampo ? [{ label: 'Campo', value: rotuloDe }] : []),
          { label: 'O que houve', value: ({ mensagem }) => mensagem },
        ]}
      />
    </Section>
  );
}

/** A card of errors and one of warnings, each only if there is any. */
export function Ocorrencias({ tarefaId, erros = ERROS }: { tarefaId: string; erros?: Textos }) {
  return (
    <>
      <Lista tarefaId={tarefaId} tipo="ERRO" textos={erros} />
      <Lista tarefaId={tarefaId} tipo="AVISO" textos={AVISOS} />
    </>
  );
}
