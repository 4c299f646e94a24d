import { useMutation, useQuery } from '../api';
import { Confirm } from '../Confirm';
import { DeclaranteDaNota, ExcluirDocumento } from './escrituracao.generated';

/** A declared document that whoever declared it may still change, if the viewer may see who that is. */
export function useAlteravel(nfseId: string) {
  const nota = useQuery(DeclaranteDaNota, { id: nfseId }).data?.nfse;
  if (nota?.situacao !== 'NORMAL' || !nota.declarante || nota.retencaoConfirmada) return undefined;
  return { nfseId, numero: nota.numero, empresaId: nota.declarante.id };
}

export function Excluir({ nfseId, empresaId, numero }: NonNullable<ReturnType<typeof useAlteravel>>) {
  const excluir = useMutation(ExcluirDocumento);
  return (
    <Confirm
      label="Excluir"
      title={`Excluir o documento nº ${numero}`}
      size="md"
      variant="default"
      danger
      reason="As partes e a prefeitura o veem."
      done="Documento excluído."
      action={(justificativa) => excluir({ input: { nfseId, empresaId, justificativa } })}
    >
      Ele fica no livro como cancelado, e o seu ISS deixa de ser devido. O que já foi pago vira crédito.
    </Confirm>
  );
}
