import { Alert, Box, Checkbox, NativeSelect, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useNavigate } from 'react-router';
import { PessoaInput, type Pessoa } from '@/admin/pessoas';
import { useMutation } from '@/shared/api';
import { useToday } from '@/shared/session';
import { DateInput, Form, isId, notify, optionsOf, Page, Section, useParam } from '@/shared/ui';
import { MATERIAS } from '../palavras';
import { CamposDaVistoria, VISTORIA_EM_BRANCO, vistoriaDosValores } from '../vistoria/CamposDaVistoria';
import { useFotos } from '../vistoria/use-fotos';
import { AlvoInput, type Alvo } from './AlvoInput';
import { AbrirFiscalizacaoUrbana } from './nova.generated';

const AJUDA = [
  'Procure o imóvel ou a empresa. Se não os achar, escreva só o local: o responsável pode ser identificado depois, e só é preciso para notificar, multar, interditar ou embargar.',
  'O responsável só vê o processo depois de ter ciência de algo nele. As fotos são reduzidas no aparelho, mas é preciso sinal para enviá-las.',
];

export default function NovaFiscalizacao() {
  const navigate = useNavigate();
  const abrir = useMutation(AbrirFiscalizacaoUrbana);
  const [denunciaId] = useParam('denuncia', '', isId);
  const { campo, fotos, pendentes } = useFotos();
  const form = useForm({
    initialValues: {
      alvo: null as Alvo | null,
      contribuinteId: null as Pessoa | null,
      materia: 'OBRA' as keyof typeof MATERIAS,
      local: '',
      bairro: '',
      noLocal: !denunciaId,
      visitaEm: useToday(),
      vistoria: VISTORIA_EM_BRANCO,
    },
  });
  const { alvo, noLocal } = form.values;

  async function salvar({ contribuinteId: pessoa, materia, local, bairro, visitaEm, vistoria }: typeof form.values) {
    const input = {
      ...{ ...alvo?.ids, materia, contribuinteId: pessoa?.id, denunciaId: denunciaId || null },
      ...(alvo?.temEndereco ? {} : { local, bairro }),
      ...(noLocal ? { vistoria: vistoriaDosValores(vistoria, fotos) } : { visitaEm }),
    };
    const { id, numero } = (await abrir({ input })).abrirFiscalizacaoUrbana.processo;
    notify(`Fiscalização aberta, no processo nº ${numero}.`);
    await navigate(`/processos/${id}`);
  }

  return (
    <Box maw="44rem">
      <Page title="Nova fiscalização" help={AJUDA} back={{ to: '/fiscalizacao-urbana', label: 'Fiscalização urbana' }}>
        {denunciaId && (
          <Alert color="blue" role="note">
            Ela fica ligada à denúncia, mas nada da denúncia é copiado. Quem for fiscalizado não a vê, nem sabe quem a
            fez.
          </Alert>
        )}
        <Form form={form} submit="Abrir fiscalização" wide disabled={noLocal && pendentes} onSubmit={salvar}>
          <Section title="Onde">
            <AlvoInput
              value={alvo}
              onChange={(novo) => form.setValues({ alvo: novo, contribuinteId: novo?.pessoa ?? null })}
            />
            {!alvo?.temEndereco && (
              <>
                <TextInput
                  label="Local"
                  description={
                    alvo ? 'O cadastro não tem o endereço.' : 'Se não achou o cadastro: a rua e um ponto de referência.'
                  }
                  required
                  maxLength={200}
                  {...form.getInputProps('local')}
                />
                <TextInput label="Bairro" maxLength={200} {...form.getInputProps('bairro')} />
              </>
            )}
            <PessoaInput
              label="Responsável"
              description="Pode ficar para depois."
              creatable
              {...form.getInputProps('contribuinteId')}
            />
            <NativeSelect label="Matéria" data={optionsOf(MATERIAS)} {...form.getInputProps('materia')} />
          </Section>
          <Section title="Vistoria">
            <Checkbox label="Estou no local" size="md" {...form.getInputProps('noLocal', { type: 'checkbox' })} />
            {noLocal ? (
              <CamposDaVistoria form={form} fotos={campo} />
            ) : (
              <DateInput label="Visitar em" required {...form.getInputProps('visitaEm')} />
            )}
          </Section>
        </Form>
      </Page>
    </Box>
  );
}
