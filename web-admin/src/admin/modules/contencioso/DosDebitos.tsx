import { NativeSelect } from '@mantine/core';
import { useState } from 'react';
import { useQuery } from '@/shared/api';
import { ImpugnarLancamento } from '@/shared/contencioso';
import { Dialog, DialogButton, Loaded } from '@/shared/ui';
import { DebitoAImpugnar } from './impugnacoes.generated';

interface Props {
  debitoIds: readonly string[];
  contribuinteId?: string;
}

/** A challenge is to one lançamento: that of the first debt ticked. */
function NoBalcao({ debitoIds: [id = ''], contribuinteId, onClose }: Props & { onClose: () => void }) {
  const query = useQuery(DebitoAImpugnar, { id });
  const [escolhido, setEscolhido] = useState(contribuinteId);
  const debito = query.data?.debito;
  if (!debito) {
    return (
      <Dialog title="Impugnar um lançamento" onClose={onClose}>
        <Loaded query={query}>{() => null}</Loaded>
      </Dialog>
    );
  }
  const pessoas = debito.responsaveis.flatMap(({ encerradaEm, contribuinte }) => (encerradaEm ? [] : contribuinte));
  const quem = escolhido ?? pessoas[0]?.id;
  return (
    <ImpugnarLancamento lancamentos={[debito.lancamento]} contribuinteId={quem} onClose={onClose}>
      <NativeSelect
        label="Quem impugna"
        data={pessoas.map((pessoa) => ({ value: pessoa.id, label: pessoa.nome }))}
        value={quem}
        onChange={({ currentTarget }) => setEscolhido(currentTarget.value)}
      />
    </ImpugnarLancamento>
  );
}

export default function DosDebitos(props: Props) {
  return (
    <DialogButton disabled={props.debitoIds.length === 0} dialog={(close) => <NoBalcao {...props} onClose={close} />}>
      Impugnar
    </DialogButton>
  );
}
