import { Box } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useNavigate } from 'react-router';
import { Semelhantes } from '@/admin/pessoas';
import { useMutation } from '@/shared/api';
import { Form, notify, Page } from '@/shared/ui';
import { FORM_WIDTH } from '../partes';
import { CamposDoContribuinte } from './CamposDoContribuinte';
import { CadastrarContribuinte } from './contribuintes.generated';
import { dadosDe, valoresDe, type Valores } from './valores';

export default function NovoContribuinte() {
  const form = useForm({ initialValues: valoresDe() });
  const cadastrar = useMutation(CadastrarContribuinte);
  const navigate = useNavigate();
  const open = ({ id }: { id: string }) => void navigate(`/contribuintes/${id}`);

  async function save(valores: Valores) {
    const { cadastrarContribuinte } = await cadastrar({ input: dadosDe(valores) });
    notify('Contribuinte cadastrado.');
    open(cadastrarContribuinte.contribuinte);
  }

  return (
    <Page
      title="Novo contribuinte"
      back={{ to: '/contribuintes', label: 'Contribuintes' }}
      help={[
        'Cada CPF ou CNPJ tem um só cadastro. Um CNPJ pode ter letras.',
        'Se aparecer alguém parecido e sem documento, é provável que seja a mesma pessoa, vinda da importação: complete aquele cadastro em vez de criar outro.',
      ]}
    >
      <Box maw={FORM_WIDTH}>
        <Form
          form={form}
          submit="Cadastrar contribuinte"
          onSubmit={save}
          onCancel={() => void navigate('/contribuintes')}
        >
          <CamposDoContribuinte form={form}>
            <Semelhantes
              nome={form.values.nome}
              cpfCnpj={form.values.cpfCnpj}
              action="Abrir este cadastro"
              onChoose={open}
            />
          </CamposDoContribuinte>
        </Form>
      </Box>
    </Page>
  );
}
