import { useNavigate, useParams } from 'react-router';
import { useEmpresas, type EmpresaDoPortal } from '@/portal/empresa';
import { useMutation, useQuery } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { ConfirmarRetencao, NotaEscriturada } from '@/shared/escrituracao/escrituracao.generated';
import { CorrigirOuExcluir, useAlteravel } from '@/shared/escrituracao/CorrigirOuExcluir';
import { money } from '@/shared/format';

interface Props {
  empresa: EmpresaDoPortal;
  nfseId: string;
}

function DoDeclarante({ empresa, nfseId }: Props) {
  const alteravel = useAlteravel(nfseId);
  if (alteravel?.empresaId !== empresa.id) return null;
  return <CorrigirOuExcluir {...alteravel} correcao={`${empresa.inicio}/declarados/${nfseId}/corrigir`} />;
}

function DoRetentor({ empresa, nfseId }: Props) {
  const nota = useQuery(NotaEscriturada, { id: nfseId }).data?.nfse;
  const confirmar = useMutation(ConfirmarRetencao);
  const navigate = useNavigate();
  if (nota?.situacao !== 'NORMAL' || nota.retencaoConfirmada === null) return null;
  const retentor = nota.tributacao.retencao === 'INTERMEDIARIO' ? nota.dps.intermediario : nota.dps.tomador;
  if (retentor?.cpfCnpj !== empresa.cpfCnpj) return null;
  const reteve = !nota.retencaoConfirmada;
  const label = reteve ? 'Eu retive o ISS' : 'Desfazer a retenção';

  async function responder() {
    const { nfse } = (await confirmar({ input: { empresaId: empresa.id, nfseId, reteve } })).confirmarRetencao;
    await navigate(`${empresa.inicio}/recebidas/${nfse?.id ?? ''}`, { replace: true });
  }

  return (
    <Confirm
      label={label}
      title={reteve ? 'Confirmar a retenção' : 'Desfazer a confirmação da retenção'}
      size="md"
      variant={reteve ? 'filled' : 'default'}
      done={reteve ? 'Retenção confirmada.' : 'Confirmação desfeita.'}
      action={responder}
    >
      {reteve
        ? `O prestador declarou que você reteve ${money(nota.iss)} de ISS. Confirmando, esse valor entra no seu mês, e você o paga por guia.`
        : `O ISS de ${money(nota.iss)} volta a ser do prestador. Se você já o pagou, vira crédito.`}
    </Confirm>
  );
}

export default function AcoesDoDeclarado({ nfseId, origem }: { nfseId: string; origem: string }) {
  const { empresaId } = useParams();
  const empresa = useEmpresas().empresas.find(({ id }) => id === empresaId);
  if (origem !== 'DECLARADA' || !empresa?.pode('declaracoes')) return null;
  return (
    <>
      <DoRetentor empresa={empresa} nfseId={nfseId} />
      <DoDeclarante empresa={empresa} nfseId={nfseId} />
    </>
  );
}
