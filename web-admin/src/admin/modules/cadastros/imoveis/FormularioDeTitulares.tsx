import { Alert, Group, NativeSelect, Radio, Stack, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useState } from 'react';
import { useNavigate } from 'react-router';
import { PessoaInput, type Pessoa } from '@/admin/pessoas';
import { useMutation } from '@/shared/api';
import { count } from '@/shared/format';
import { useToday } from '@/shared/session';
import { AddButton, DateInput, Form, notify, optionsOf, Section } from '@/shared/ui';
import { MotivoInput, RemoveButton } from '../partes';
import { DefinirTitulares } from './imoveis.generated';
import { PAPEIS, titulosAtuais, type ImovelComTitulos, type Titulo } from './titulo';

interface Linha {
  chave: number;
  pessoa: Pessoa | null;
  papel: Titulo['papel'];
}

let linhas = 0;
const linhaDe = (titulo?: Titulo): Linha => ({
  chave: ++linhas,
  pessoa: titulo?.contribuinte ?? null,
  papel: titulo?.papel ?? 'PROPRIETARIO',
});

const EFEITOS = {
  transferencia: 'Quem recebe o imóvel passa a responder pelo que está em aberto, junto com quem o tinha.',
  correcao: 'O que está em aberto passa aos titulares informados, e deixa de ser de quem constava por engano.',
};

interface Valores {
  modo: keyof typeof EFEITOS;
  desde: string;
  titulares: Linha[];
  motivo: string;
}

export function FormularioDeTitulares({ imovel }: { imovel: ImovelComTitulos }) {
  // What the clerk saw on opening, whatever is fetched later.
  const [{ id, versao, atuais }] = useState(() => ({ ...imovel, atuais: titulosAtuais(imovel) }));
  const hoje = useToday();
  const form = useForm<Valores>({
    initialValues: {
      modo: atuais.length > 0 ? 'transferencia' : 'correcao',
      desde: hoje,
      titulares: [linhaDe()],
      motivo: '',
    },
    validate: {
      desde: (dia, { modo }) => (modo === 'transferencia' && dia > hoje ? 'A data não pode estar no futuro.' : null),
      titulares: {
        pessoa: (pessoa, { titulares }) =>
          pessoa && titulares.filter((um) => um.pessoa?.id === pessoa.id).length > 1
            ? 'Esta pessoa aparece duas vezes.'
            : null,
      },
    },
  });
  const { modo, titulares } = form.values;
  const transferindo = modo === 'transferencia';
  const emAberto = imovel.debitos?.totalCount ?? 0;
  const definir = useMutation(DefinirTitulares);
  const navigate = useNavigate();
  const leave = () => void navigate(`/imoveis/${id}`);

  /** A correction starts from who is there now, unless the clerk has already named someone. */
  function setModo(novo: string) {
    form.setFieldValue('modo', novo as Valores['modo']);
    if (novo === 'correcao' && atuais.length > 0 && !titulares.some(({ pessoa }) => pessoa))
      form.setFieldValue('titulares', atuais.map(linhaDe));
  }

  async function save({ desde, motivo }: Valores) {
    const novos = titulares.flatMap(({ pessoa, papel }) => (pessoa ? { contribuinteId: pessoa.id, papel } : []));
    await definir({ input: { imovelId: id, versao, motivo, titulares: novos, desde: transferindo ? desde : null } });
    notify(transferindo ? 'Imóvel transferido.' : 'Titulares registrados.');
    leave();
  }

  return (
    <Form form={form} submit={transferindo ? 'Transferir imóvel' : 'Salvar titulares'} onSubmit={save} onCancel={leave}>
      <Section title="O que aconteceu">
        <Radio.Group aria-label="O que aconteceu" value={modo} onChange={setModo}>
          <Stack gap="sm">
            <Radio
              value="transferencia"
              label="O imóvel mudou de dono"
              description="Venda, doação ou partilha. Quem o tinha fica no histórico, até a véspera."
            />
            <Radio
              value="correcao"
              label={atuais.length > 0 ? 'O cadastro estava errado' : 'O dono não era conhecido'}
              description="Os titulares informados valem desde a última transferência ou, se não houve, desde sempre."
            />
          </Stack>
        </Radio.Group>
        {transferindo && (
          <DateInput label="Data da transferência" required maw={220} {...form.getInputProps('desde')} />
        )}
      </Section>
      <Section
        title={transferindo ? 'Novos titulares' : 'Titulares certos'}
        description="Informe todos, inclusive os que continuam. O primeiro recebe o carnê."
        actions={<AddButton onClick={() => form.insertListItem('titulares', linhaDe())}>Incluir titular</AddButton>}
      >
        {titulares.map(({ chave }, index) => (
          <Group key={chave} gap="sm" align="flex-start">
            <PessoaInput
              label={`Titular ${index + 1}`}
              required
              creatable
              flex="1 1 18rem"
              {...form.getInputProps(`titulares.${index}.pessoa`)}
            />
            <NativeSelect
              label="A que título"
              data={optionsOf(PAPEIS)}
              {...form.getInputProps(`titulares.${index}.papel`)}
            />
            <RemoveButton
              label={`Remover o titular ${index + 1}`}
              onClick={() => form.removeListItem('titulares', index)}
            />
          </Group>
        ))}
        {titulares.length === 0 && (
          <Text size="sm">Sem ninguém na lista, o dono do imóvel fica como desconhecido.</Text>
        )}
        <MotivoInput
          label="Documento ou motivo"
          required={imovel.titularidades.length > 0}
          placeholder="Matrícula, escritura ou processo"
          {...form.getInputProps('motivo')}
        />
      </Section>
      {emAberto > 0 && (
        <Alert
          color="yellow"
          icon={<IconAlertTriangle aria-hidden />}
          title={`O imóvel tem ${count(emAberto, 'débito', 'débitos')} em aberto`}
        >
          {EFEITOS[modo]}
        </Alert>
      )}
    </Form>
  );
}
