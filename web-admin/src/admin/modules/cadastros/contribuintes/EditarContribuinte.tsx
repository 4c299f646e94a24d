import { Alert, Box } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { useNavigate, useParams } from 'react-router';
import { Registro } from '@/admin/Registro';
import { useMutation, useQuery } from '@/shared/api';
import { Form, notify, Page, Section } from '@/shared/ui';
import { changesOf, FORM_WIDTH, MotivoInput } from '../partes';
import { CamposDoContribuinte } from './CamposDoContribuinte';
import { AlterarContribuinte, ContribuinteAEditar, type ContribuinteAEditarQuery } from './contribuintes.generated';
import { dadosDe, valoresDe, type Valores } from './valores';

function Edicao({ contribuinte }: { contribuinte: NonNullable<ContribuinteAEditarQuery['contribuinte']> }) {
  // What the clerk saw on opening, whatever is fetched later.
  const [{ id, versao, inicial }] = useState(() => ({ ...contribuinte, inicial: valoresDe(contribuinte) }));
  const form = useForm({ initialValues: inicial });
  const alterar = useMutation(AlterarContribuinte);
  const navigate = useNavigate();
  const leave = () => void navigate(`/contribuintes/${id}`);
  const mudancas = changesOf(dadosDe(inicial), dadosDe(form.values));
  const changed = Object.keys(mudancas).length > 0;

  async function save({ motivo }: Valores) {
    if (changed) await alterar({ input: { id, versao, motivo, ...mudancas } });
    notify(changed ? 'Cadastro alterado.' : 'Nada mudou no cadastro.');
    leave();
  }

  return (
    <Box maw={FORM_WIDTH}>
      <Form form={form} submit="Salvar alterações" onSubmit={save} onCancel={leave}>
        <CamposDoContribuinte form={form} semDocumento={!inicial.cpfCnpj}>
          {mudancas.cpfCnpj && (
            <Alert color="yellow">
              Quem entra no portal com o novo documento passará a ver os imóveis e débitos deste cadastro. Confira-o no
              original.
            </Alert>
          )}
        </CamposDoContribuinte>
        <Section>
          <MotivoInput
            required={changed}
            placeholder="Apresentou comprovante de residência"
            {...form.getInputProps('motivo')}
          />
        </Section>
      </Form>
    </Box>
  );
}

export default function EditarContribuinte() {
  const { id = '' } = useParams();
  const query = useQuery(ContribuinteAEditar, { id });
  return (
    <Registro
      query={query}
      pick={({ contribuinte }) => contribuinte}
      titulos={['Editar contribuinte', 'Contribuinte não encontrado']}
    >
      {(contribuinte) => (
        <Page
          title="Editar contribuinte"
          back={{ to: `/contribuintes/${id}`, label: contribuinte.nome }}
          help={[
            'Só o que você mudar é salvo, e o valor anterior fica no histórico. Se um colega mudar o mesmo dado enquanto você edita, você é avisado ao salvar.',
            'Guias e certidões já emitidas não mudam. Se o CPF certo já é de outro cadastro, os dois devem ser unificados.',
          ]}
        >
          <Edicao contribuinte={contribuinte} />
        </Page>
      )}
    </Registro>
  );
}
