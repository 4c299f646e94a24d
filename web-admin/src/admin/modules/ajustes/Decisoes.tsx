import { DialogoDeAjuste, useAjusteForm } from '@/admin/ajustes';
import { useMutation } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { money } from '@/shared/format';
import { useCan } from '@/shared/session';
import { DialogButton } from '@/shared/ui';
import {
  AprovarAjuste,
  DesfazerAjuste,
  RecusarAjuste,
  RetirarAjuste,
  type AjusteInteiroFragment,
} from './ajustes.generated';

interface Props {
  ajuste: AjusteInteiroFragment;
}

function Desfazer({ ajuste: { id, numero }, onClose }: Props & { onClose: () => void }) {
  return (
    <DialogoDeAjuste
      title={`Desfazer o ajuste nº ${numero}`}
      submit="Desfazer"
      danger
      operation={DesfazerAjuste}
      form={useAjusteForm({})}
      pedido={{ ajusteId: id }}
      onClose={onClose}
    />
  );
}

/** What whoever is looking may do about an ajuste. */
export function Decisoes({ ajuste }: Props) {
  const can = useCan();
  const [aprovar, recusar, retirar] = [
    useMutation(AprovarAjuste),
    useMutation(RecusarAjuste),
    useMutation(RetirarAjuste),
  ];
  const { id: ajusteId, numero, nome, valor, estado, meu, desfazimento, permissaoParaDesfazer } = ajuste;

  if (estado === 'EFETIVADO' && !desfazimento && permissaoParaDesfazer && can(permissaoParaDesfazer))
    return <DialogButton dialog={(close) => <Desfazer ajuste={ajuste} onClose={close} />}>Desfazer</DialogButton>;
  if (estado !== 'PENDENTE') return null;
  if (meu) {
    return (
      <Confirm
        label="Retirar o pedido"
        title={`Retirar o ajuste nº ${numero}`}
        size="sm"
        variant="default"
        done="O pedido foi retirado."
        action={() => retirar({ input: { ajusteId } })}
      >
        Ele sai da fila de aprovação, sem ter tido efeito.
      </Confirm>
    );
  }
  return (
    can('ajustes.aprovar') && (
      <>
        <Confirm
          label="Aprovar"
          title={`Aprovar o ajuste nº ${numero}`}
          size="sm"
          variant="filled"
          done="O ajuste foi aprovado e efetivado."
          action={() => aprovar({ input: { ajusteId } })}
        >
          {nome}, de até {money(valor)}. Tudo é conferido de novo, e o ajuste passa a valer agora, em seu nome.
        </Confirm>
        <Confirm
          label="Recusar"
          title={`Recusar o ajuste nº ${numero}`}
          size="sm"
          variant="outline"
          danger
          reason="Quem pediu vai lê-lo."
          done="O ajuste foi recusado."
          action={(motivo) => recusar({ input: { ajusteId, motivo } })}
        >
          Ele sai da fila de aprovação, sem ter tido efeito.
        </Confirm>
      </>
    )
  );
}
