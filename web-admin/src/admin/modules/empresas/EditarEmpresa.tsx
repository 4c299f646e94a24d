import { Box } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { useNavigate, useParams } from 'react-router';
import { Registro } from '@/admin/Registro';
import { useMutation, useQuery } from '@/shared/api';
import { CamposDoEstabelecimento } from '@/shared/empresas';
import { Form, notify, Page, Section } from '@/shared/ui';
import { changesOf, FORM_WIDTH, MotivoInput } from '../cadastros/partes';
import { AlterarEmpresa, VerCadastroDaEmpresa, type CadastroDaEmpresaFragment as Empresa } from './cadastro.generated';
import { CamposDaInscricao, CamposDoContador, fichaDosValores, valoresDaFicha } from './CamposDaFicha';

function Formulario({ empresa }: { empresa: Empresa }) {
  const navigate = useNavigate();
  const alterar = useMutation(AlterarEmpresa);
  // What its user saw, whatever arrives while they type.
  const [lida] = useState(empresa);
  const form = useForm({ initialValues: { ...valoresDaFicha(lida), motivo: '' } });
  const pagina = `/empresas/${lida.id}`;

  async function salvar(valores: typeof form.values) {
    const mudancas = changesOf(fichaDosValores(valoresDaFicha(lida)), fichaDosValores(valores));
    await alterar({ input: { ...mudancas, id: lida.id, versao: lida.versao, motivo: valores.motivo } });
    notify('Inscrição alterada.');
    await navigate(pagina, { replace: true });
  }

  return (
    <Page
      title="Editar a inscrição"
      back={{ to: pagina, label: lida.contribuinte.nome }}
      help="As notas já emitidas ficam com os dados que tinham. O nome e o CPF ou CNPJ se alteram na página do contribuinte."
    >
      <Box maw={FORM_WIDTH}>
        <Form form={form} submit="Salvar as alterações" onSubmit={salvar} onCancel={() => void navigate(pagina)}>
          <Section title="Identificação">
            <CamposDaInscricao form={form} />
          </Section>
          <CamposDoEstabelecimento form={form} exterior={Boolean(lida.endereco?.pais)} />
          <CamposDoContador form={form} />
          <Section>
            <MotivoInput {...form.getInputProps('motivo')} />
          </Section>
        </Form>
      </Box>
    </Page>
  );
}

export default function EditarEmpresa() {
  const { id = '' } = useParams();
  return (
    <Registro
      query={useQuery(VerCadastroDaEmpresa, { id })}
      pick={({ empresa }) => empresa}
      titulos={['Editar a inscrição', 'Inscrição não encontrada']}
    >
      {(empresa) => <Formulario empresa={empresa} />}
    </Registro>
  );
}
