import type { ButtonProps } from '@mantine/core';
import { useMutation } from '@/shared/api';
import { useCan } from '@/shared/session';
import { EmitirCarne, RegistrarSegundaVia, type RegistrarSegundaViaInput } from './documentos.generated';
import { ParcelasVencidas } from './ParcelasVencidas';
import { BotaoDeDocumento } from './Pronto';

const IGUAL = 'A segunda via é igual à primeira, e ficou registrada no histórico.';
const SEM_ACRESCIMOS = 'O carnê não traz multa nem juros: uma parcela vencida pede uma guia atualizada.';

export function SegundaVia(input: RegistrarSegundaViaInput) {
  const can = useCan();
  const registrar = useMutation(RegistrarSegundaVia);
  const obter = async () => ({ ...(await registrar({ input })).registrarSegundaVia.via, nota: IGUAL });
  return (
    can('documentos.entregar') && (
      <BotaoDeDocumento size="compact-sm" obter={obter}>
        Segunda via
      </BotaoDeDocumento>
    )
  );
}

type CarneProps = ButtonProps & { lancamento: { id: string; descricao: string; carne?: { id: string } | null } };

/** The carnê as it stands today: the one already issued or, if something has changed, a new one. */
export function BotaoDoCarne({ lancamento, ...props }: CarneProps) {
  const can = useCan();
  const emitir = useMutation(EmitirCarne);
  const registrar = useMutation(RegistrarSegundaVia);

  async function obter() {
    const { carne } = (
      await emitir({
        input: { lancamentoId: lancamento.id },
        debitos: can({ all: ['lancamentos.ler', 'debitos.ler'] }),
      })
    ).emitirCarne;
    const { id, pdf } = carne;
    const titulo = `Carnê do ${lancamento.descricao}`;
    if (!pdf)
      return { titulo, pdf, nota: `O carnê está emitido, mas não pode ser impresso agora. ${carne.impedimento}` };
    const mesmo = id === lancamento.carne?.id;
    if (lancamento.carne) await registrar({ input: { documento: 'CARNE', documentoId: id } });
    const vencidos = carne.lancamento?.debitos.filter(({ situacao }) => situacao === 'VENCIDO');
    const nota = (
      <>
        {mesmo ? IGUAL : 'O carnê foi emitido com as parcelas que faltam pagar.'}{' '}
        {vencidos ? <ParcelasVencidas debitoIds={vencidos.map((debito) => debito.id)} /> : SEM_ACRESCIMOS}
      </>
    );
    return { titulo, pdf, nota };
  }

  const pode = can({ all: ['guias.emitir', 'guias.baixar', 'documentos.entregar'] });
  return pode && <BotaoDeDocumento {...props} obter={obter} />;
}
