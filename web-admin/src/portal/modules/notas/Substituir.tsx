import { Alert, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useNavigate, useParams } from 'react-router';
import { Coluna } from '@/portal/Coluna';
import { PaginaDaEmpresa, type EmpresaDoPortal } from '@/portal/empresa';
import { useMutation, useQuery } from '@/shared/api';
import { CamposDoMotivo, efeitoNoIss, MOTIVO } from '@/shared/iss/acoes';
import { AvisoDeCancelada } from '@/shared/iss/CorpoDaNota';
import { FormDialog, Loaded, notify } from '@/shared/ui';
import { useNoPrazo } from './Cancelar';
import { ComANota, type Nota } from './ComANota';
import { FormularioDaNota, type Conferida } from './FormularioDaNota';
import { EmitenteDoPortal, PedirCancelamentoDaNota, SubstituirNota } from './notas.generated';
import { paraSubstituir } from '@/shared/iss/reaproveitar';

interface Props {
  empresa: EmpresaDoPortal;
  nota: Nota;
}

function Confirmacao({ empresa, nota, dps, resumo, onClose }: Props & Conferida) {
  const form = useForm({ initialValues: MOTIVO });
  const noPrazo = useNoPrazo(nota.substituivelAte);
  const [substituir, pedir] = [useMutation(SubstituirNota), useMutation(PedirCancelamentoDaNota)];
  const navigate = useNavigate();

  async function enviar(motivo: typeof MOTIVO) {
    const pedido = { nfseId: nota.id, empresaId: empresa.id, ...motivo };
    const emissao = noPrazo ? (await substituir({ input: { ...pedido, dps } })).substituirNfse : undefined;
    if (!emissao) await pedir({ input: { ...pedido, substituta: dps } }).then(() => notify('Pedido enviado.'));
    await navigate(`${empresa.inicio}/notas/${emissao?.nfse.id ?? nota.id}`, { state: emissao, replace: true });
  }

  return (
    <FormDialog
      title="Confira a nota nova"
      form={form}
      submit={noPrazo ? 'Substituir a nota' : 'Enviar o pedido'}
      size="lg"
      pinned
      onClose={onClose}
      onSubmit={enviar}
    >
      <Text size="sm">
        {noPrazo ? 'A' : 'Se a prefeitura aceitar, a'} nota nº {nota.numero} deixa de valer, e esta entra no lugar dela,
        com outro número. {efeitoNoIss(nota)}
      </Text>
      <CamposDoMotivo form={form} explicar={!noPrazo} />
      {resumo}
    </FormDialog>
  );
}

function Correcao({ empresa, nota }: Props) {
  const query = useQuery(EmitenteDoPortal, { id: empresa.id });
  const noPrazo = useNoPrazo(nota.substituivelAte);
  if (nota.situacao !== 'NORMAL') return <AvisoDeCancelada nota={nota} base={`${empresa.inicio}/notas`} />;
  return (
    <>
      {!noPrazo && (
        <Alert color="yellow" role="note">
          O prazo para substituir a nota nº {nota.numero} acabou. A correção vai como um pedido à prefeitura.
        </Alert>
      )}
      <Loaded query={query}>
        {(emitente) => (
          <FormularioDaNota
            empresaId={empresa.id}
            itens={emitente.empresa?.servicos.map(({ item }) => item) ?? []}
            inicial={paraSubstituir(nota, emitente.municipio.codigoIbge)}
            confirmar={(conferida) => <Confirmacao empresa={empresa} nota={nota} {...conferida} />}
          />
        )}
      </Loaded>
    </>
  );
}

export default function Substituir() {
  const { nfseId = '' } = useParams();
  return (
    <Coluna>
      <PaginaDaEmpresa
        title="Substituir a nota"
        poder="emitir_notas"
        acima={{ secao: `notas/${nfseId}`, label: 'Nota' }}
        help="Uma nota emitida não se altera. Corrija aqui o que saiu errado: a antiga é cancelada, e uma nova, ligada a ela, sai com outro número."
      >
        {(empresa) => (
          <ComANota se={(nota) => nota.empresa?.id === empresa.id}>
            {(nota) => <Correcao empresa={empresa} nota={nota} />}
          </ComANota>
        )}
      </PaginaDaEmpresa>
    </Coluna>
  );
}
