import { useQuery } from '@/shared/api';
import { ImpugnarLancamento } from '@/shared/contencioso';
import { Dialog, DialogButton, Loaded } from '@/shared/ui';
import { MeusLancamentosImpugnaveis } from './minhas-impugnacoes.generated';
import { usePodePeticionar } from './use-pode-peticionar';

interface Props {
  contribuinteId: string;
  debitoIds: readonly string[];
}

function Escolha({ contribuinteId, debitoIds, onClose }: Props & { onClose: () => void }) {
  const query = useQuery(MeusLancamentosImpugnaveis, { id: contribuinteId });
  const todos = query.data?.contribuinte?.lancamentos.nodes.filter(({ debitos }) => debitos.length > 0);
  if (!todos) {
    return (
      <Dialog title="Impugnar um lançamento" onClose={onClose}>
        <Loaded query={query}>{() => null}</Loaded>
      </Dialog>
    );
  }
  const marcados = todos.filter(({ debitos }) => debitos.some(({ id }) => debitoIds.includes(id)));
  return <ImpugnarLancamento contribuinteId={contribuinteId} lancamentos={[...marcados, ...todos]} onClose={onClose} />;
}

export default function DosDebitos(props: Props) {
  if (!usePodePeticionar()(props.contribuinteId)) return null;
  return (
    <DialogButton dialog={(close) => <Escolha {...props} onClose={close} />}>Não concordo com um débito</DialogButton>
  );
}
