import { Autocomplete, Box, Checkbox, Grid, SimpleGrid, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { anoDe } from '@core/kernel';
import { useMutation, useQuery } from '@/shared/api';
import { CONSERVACOES, PADROES, SITUACOES, USOS } from '@/shared/imovel';
import { useToday } from '@/shared/session';
import { CepInput, DecimalInput, Form, Section } from '@/shared/ui';
import { changesOf, FORM_WIDTH, MotivoInput } from '../partes';
import { CampoExtraInput, Escolha, foraDaFaixa } from './CampoExtraInput';
import {
  SalvarImovel,
  ZonasEmUso,
  type CadastroDoImovelFragment,
  type CampoDoMunicipioFragment,
} from './imoveis.generated';
import { ehVago, pedidoDe, SEM_EDIFICACAO, valoresDe, type Proprio, type Valores } from './valores';

const PRIMEIRO_ANO = 1500;

interface FormularioProps {
  /** With none, a new one is registered. */
  imovel?: CadastroDoImovelFragment;
  extras: readonly CampoDoMunicipioFragment[];
  onSaved: (id: string, changed: boolean) => void;
  onCancel: () => void;
}

function mudancasDe(inicial: Valores, valores: Valores): Partial<Valores> {
  const demolido = ehVago(valores) && !ehVago(inicial);
  const { campos, motivo, ...proprios } = changesOf(inicial, { ...valores, ...(demolido && SEM_EDIFICACAO) });
  return { ...proprios, ...(campos && { campos: changesOf(inicial.campos, campos) as Valores['campos'] }) };
}

export function FormularioDoImovel({ imovel, extras, onSaved, onCancel }: FormularioProps) {
  // What the clerk saw on opening, whatever is fetched later.
  const [{ inicial, versao }] = useState(() => ({ inicial: valoresDe(extras, imovel), versao: imovel?.versao }));
  const ultimoAno = anoDe(useToday()) + 1;
  const anoValido = (ano: string) => /^\d{4}$/.test(ano) && Number(ano) >= PRIMEIRO_ANO && Number(ano) <= ultimoAno;
  const form = useForm<Valores>({
    initialValues: inicial,
    validateInputOnBlur: true,
    validate: {
      fracaoIdeal: (valor) => foraDaFaixa(valor, { maximo: '1' }),
      anoConstrucao: (ano, valores) =>
        !ano || ehVago(valores) || anoValido(ano) ? null : `Digite um ano de ${PRIMEIRO_ANO} a ${ultimoAno}.`,
      campos: Object.fromEntries(extras.map((campo) => [campo.nome, (valor: string) => foraDaFaixa(valor, campo)])),
    },
  });
  const salvar = useMutation(SalvarImovel);
  const zonas = useQuery(ZonasEmUso, {}).data?.zonasFiscais;
  const mudancas = mudancasDe(inicial, form.values);
  const changed = Object.keys(mudancas).length > 0;
  const props = (nome: Proprio) => form.getInputProps(nome);

  async function save(valores: Valores) {
    if (imovel && !changed) {
      onSaved(imovel.id, false);
      return;
    }
    const input = imovel
      ? { id: imovel.id, versao, motivo: valores.motivo, ...pedidoDe(mudancas) }
      : pedidoDe({ ...valores, ...(ehVago(valores) && SEM_EDIFICACAO) });
    onSaved((await salvar({ input })).salvarImovel.imovel.id, true);
  }

  return (
    <Box maw={FORM_WIDTH}>
      <Form form={form} submit={imovel ? 'Salvar alterações' : 'Cadastrar imóvel'} onSubmit={save} onCancel={onCancel}>
        <Section title="Inscrição e endereço">
          <Grid gap="sm">
            <Grid.Col span={{ sm: 4 }}>
              <TextInput label="Inscrição imobiliária" required maxLength={40} {...props('inscricao')} />
            </Grid.Col>
            <Grid.Col span={{ sm: 6 }}>
              <TextInput label="Logradouro" required maxLength={200} {...props('logradouro')} />
            </Grid.Col>
            <Grid.Col span={{ sm: 2 }}>
              <TextInput label="Número" maxLength={20} {...props('numero')} />
            </Grid.Col>
            <Grid.Col span={{ sm: 4 }}>
              <TextInput label="Complemento" maxLength={200} {...props('complemento')} />
            </Grid.Col>
            <Grid.Col span={{ sm: 6 }}>
              <TextInput label="Bairro" maxLength={200} {...props('bairro')} />
            </Grid.Col>
            <Grid.Col span={{ sm: 2 }}>
              <CepInput label="CEP" {...props('cep')} />
            </Grid.Col>
          </Grid>
        </Section>
        <Section title="Terreno">
          <SimpleGrid cols={{ sm: 3 }} spacing="sm">
            <Autocomplete
              label="Zona fiscal"
              required
              maxLength={40}
              data={zonas}
              limit={8}
              openOnFocus={false}
              {...props('zona')}
            />
            <TextInput label="Face de quadra" maxLength={40} {...props('faceDeQuadra')} />
            <Escolha label="Situação na quadra" required options={Object.entries(SITUACOES)} {...props('situacao')} />
            <DecimalInput
              label="Área do terreno"
              description="A do lote inteiro."
              required
              places={10}
              suffix="m²"
              {...props('areaTerreno')}
            />
            <DecimalInput
              label="Fração ideal"
              description="1, se a unidade ocupa todo o lote."
              required
              places={10}
              {...props('fracaoIdeal')}
            />
          </SimpleGrid>
        </Section>
        <Section title="Edificação">
          <SimpleGrid cols={{ sm: 3 }} spacing="sm">
            <DecimalInput
              label="Área construída"
              description="0, se o terreno é vago."
              required
              places={10}
              suffix="m²"
              {...props('areaConstruida')}
            />
            {!ehVago(form.values) && (
              <>
                <TextInput
                  label="Ano de construção"
                  required
                  inputMode="numeric"
                  maxLength={4}
                  {...props('anoConstrucao')}
                />
                <Escolha label="Uso" required options={Object.entries(USOS)} {...props('uso')} />
                <Escolha label="Padrão" required options={Object.entries(PADROES)} {...props('padrao')} />
                <Escolha
                  label="Conservação"
                  required
                  options={Object.entries(CONSERVACOES)}
                  {...props('conservacao')}
                />
              </>
            )}
          </SimpleGrid>
        </Section>
        {extras.length > 0 && (
          <Section title="Outros dados do município">
            <SimpleGrid cols={{ sm: 3 }} spacing="sm">
              {extras.map((campo) => (
                <CampoExtraInput key={campo.nome} campo={campo} {...form.getInputProps(`campos.${campo.nome}`)} />
              ))}
            </SimpleGrid>
          </Section>
        )}
        {imovel && (
          <Section>
            <Checkbox
              label="Imóvel ativo"
              description="Um imóvel inativo fica fora dos novos lançamentos. Os seus débitos permanecem."
              {...form.getInputProps('ativo', { type: 'checkbox' })}
            />
            <MotivoInput
              required={changed}
              placeholder="Vistoria, habite-se ou processo"
              {...form.getInputProps('motivo')}
            />
          </Section>
        )}
      </Form>
    </Box>
  );
}
