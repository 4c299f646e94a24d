import { Box } from '@mantine/core';
import { useParams } from 'react-router';
import { Registro } from '@/admin/Registro';
import { useQuery } from '@/shared/api';
import { COMO_CORRIGIR, Correcao } from '@/shared/escrituracao/Correcao';
import { COMO_DECLARAR, NovoDocumento, useLado } from '@/shared/escrituracao/NovoDocumento';
import { Page } from '@/shared/ui';
import { EmpresaQueDeclara } from './escrituracao.generated';

const EM_NOME =
  'O documento entra nos livros da empresa como se ela o tivesse declarado. A auditoria guarda quem o fez.';

/** A new document, or the correction of the one that the address names. */
export default function Escriturar() {
  const { id = '', nfseId } = useParams();
  const lado = useLado();
  const [title, ajuda, Formulario] = nfseId
    ? ['Corrigir documento', COMO_CORRIGIR, Correcao]
    : [`Declarar serviço ${lado}`, COMO_DECLARAR, NovoDocumento];
  return (
    <Registro
      query={useQuery(EmpresaQueDeclara, { id })}
      pick={({ empresa }) => empresa}
      titulos={[title, 'Inscrição não encontrada']}
    >
      {({ inscricao, contribuinte: { nome } }) => (
        <Page
          title={title}
          subtitle={`Em nome de ${nome}, inscrição ${inscricao}`}
          help={[ajuda, EM_NOME]}
          back={{ to: `/empresas/${id}`, label: nome }}
        >
          <Box maw="45rem">
            <Formulario empresaId={id} base={() => '/notas'} />
          </Box>
        </Page>
      )}
    </Registro>
  );
}
