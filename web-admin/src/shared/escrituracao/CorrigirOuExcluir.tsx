import { Button } from '@mantine/core';
import { Link } from 'react-router';
import { useMutation, useQuery } from '../api';
import { Confirm } from '../Confirm';
import { town } from '../town';
import { DeclaranteDaNota, ExcluirDocumento } from './escrituracao.generated';

/** A declared document that whoever declared it may still change, if the viewer may see who that is. */
export function useAlteravel(nfseId: string) {
  const nota = useQuery(DeclaranteDaNota, { id: nfseId }).data?.nfse;
  if (nota?.situacao !== 'NORMAL' || !nota.declarante || nota.retencaoConfirmada) return undefined;
  return { nfseId, numero: nota.numero, empresaId: nota.declarante.id };
}

type Props = NonNullable<ReturnType<typeof useAlteravel>> & {
  /** The address of the form. */
  correcao: string;
};

export function CorrigirOuExcluir({ nfseId, empresaId, numero, correcao }: Props) {
  const excluir = useMutation(ExcluirDocumento);
  return (
    <>
      <Button component={Link} to={correcao} variant="default">
        Corrigir
      </Button>
      <Confirm
        label="Excluir"
        title={`Excluir o documento nº ${numero}`}
        size={town.area === 'portal' ? 'md' : 'sm'}
        variant="default"
        danger
        reason="As partes e a prefeitura o veem."
        done="Documento excluído."
        action={(justificativa) => excluir({ input: { nfseId, empresaId, justificativa } })}
      >
        Ele fica no livro como cancelado, e o seu ISS deixa de ser devido. O que já foi pago vira crédito.
      </Confirm>
    </>
  );
}
