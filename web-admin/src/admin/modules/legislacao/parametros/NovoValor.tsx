import { NativeSelect, SimpleGrid, Stack, Text, TextInput, Title } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { anoDe, dataDe, lerData, type Data } from '@core/kernel';
import { ApiError, request } from '@/shared/api';
import { date } from '@/shared/format';
import { useToday } from '@/shared/session';
import { DateInput, Form, Page, Section, useParam } from '@/shared/ui';
import { ComParametro } from './ComParametro';
import { EditorDeValor } from './EditorDeValor';
import { Efeito, type Estudo } from './Efeito';
import { JulgarValor } from './efeito.generated';
import type { ParametroFragment, VigenciaFragment } from './parametros.generated';
import { chaveRepetida, rascunhoDe, valorDe, type Formulario } from './rascunho';

const AJUDA = [
  'Informe o valor, desde quando vale e a norma que o fixa. Nada é salvo até você ver o efeito e confirmar.',
  'Um aumento não pode começar no ano em que a norma foi publicada, nem antes de 90 dias da publicação. O valor venal não precisa esperar os 90 dias, e corrigi-lo pela inflação não é aumento.',
  'Para estudar um projeto de lei, use a data prevista de publicação e não salve.',
];

const INDEXADORES = [
  { value: '', label: 'Não' },
  ...['IPCA', 'IPCA-E', 'INPC', 'IGP-M'].map((nome) => ({ value: nome.toLowerCase(), label: `Sim, pelo ${nome}` })),
];

/** A correction starts from the value that it mends. A new value starts from the last one, on the next free 1 January. */
function formularioDe(parametro: ParametroFragment, corrigida: VigenciaFragment | undefined, hoje: Data): Formulario {
  const ultima = parametro.vigencias.at(-1);
  const ano = Math.max(anoDe(hoje), anoDe((ultima?.inicio ?? hoje) as Data)) + 1;
  const daUnidade = parametro.papel === 'UNIDADE_FISCAL' && ultima ? 'ipca' : '';
  return {
    ...rascunhoDe(parametro, (corrigida ?? ultima)?.valor),
    inicio: corrigida?.inicio ?? dataDe(ano, 1, 1),
    fim: corrigida?.fim ?? '',
    fundamento: corrigida?.exemplo === false ? corrigida.fundamento : '',
    publicadaEm: corrigida?.publicadaEm ?? '',
    indexador: corrigida ? (corrigida.indexador ?? '') : daUnidade,
  };
}

function Edicao({ parametro }: { parametro: ParametroFragment }) {
  const [corrige] = useParam('corrige', '');
  const corrigida = parametro.vigencias.find(({ id }) => id === corrige);
  const form = useForm<Formulario>({
    initialValues: formularioDe(parametro, corrigida, useToday()),
    validate: {
      dia: (dia, { mes }) =>
        parametro.tipo === 'DIA_DO_ANO' && !lerData(`2000-${mes.padStart(2, '0')}-${dia.padStart(2, '0')}`)
          ? 'O mês não tem esse dia.'
          : null,
    },
  });
  const [estudo, setEstudo] = useState<Estudo & { de: Formulario }>();

  async function estudar(valores: Formulario) {
    const { inicio, fim, fundamento, publicadaEm, indexador, linhas } = valores;
    const repetida = parametro.tipo === 'TABELA' ? chaveRepetida(linhas) : undefined;
    if (repetida) throw new ApiError({ message: `"${repetida}" aparece duas vezes na tabela. Deixe uma só.` });
    const datas = { inicio, fim: fim || null, publicadaEm };
    const input = {
      parametro: parametro.codigo,
      valor: valorDe(parametro, valores),
      fundamento,
      indexador: indexador || null,
      ...datas,
    };
    setEstudo({ de: valores, input, veredito: (await request(JulgarValor, { input })).simularParametro });
  }

  // What is saved is always what was seen: any edit takes the effect away.
  const atual = estudo && JSON.stringify(estudo.de) === JSON.stringify(form.values) ? estudo : undefined;
  return (
    <Page
      title={parametro.nome}
      subtitle={corrigida ? `Correção do valor de ${date(corrigida.inicio)}` : 'Novo valor'}
      back={{ to: `/parametros/${parametro.codigo}`, label: 'Valores no tempo' }}
      help={AJUDA}
    >
      <Section>
        <Form form={form} submit="Ver o efeito" onSubmit={estudar}>
          <SimpleGrid cols={{ base: 1, md: 2 }} spacing="xl">
            <Stack gap="sm">
              <Title order={2}>O valor</Title>
              <EditorDeValor parametro={parametro} form={form} />
              <Text size="xs" c="dimmed" lineClamp={2}>
                Hoje:{' '}
                {parametro.vigencias.find(({ situacao }) => situacao === 'EM_VIGOR')?.valorPorExtenso.slice(0, 300) ??
                  'sem valor'}
              </Text>
            </Stack>
            <Stack gap="sm">
              <Title order={2}>A norma</Title>
              <TextInput
                label="Fundamento legal"
                placeholder="Lei ou decreto, número e artigo"
                required
                maxLength={300}
                {...form.getInputProps('fundamento')}
              />
              <SimpleGrid cols={{ base: 1, xs: 3 }} spacing="xs">
                <DateInput label="Publicada em" required {...form.getInputProps('publicadaEm')} />
                <DateInput
                  label="Vale desde"
                  required
                  disabled={Boolean(corrigida)}
                  {...form.getInputProps('inicio')}
                />
                <DateInput label="Vale até" description="Só se a lei disser." {...form.getInputProps('fim')} />
              </SimpleGrid>
              {parametro.indexavel && (
                <NativeSelect
                  label="É só correção pela inflação?"
                  description="Até a variação do índice, não conta como aumento."
                  data={INDEXADORES}
                  {...form.getInputProps('indexador')}
                />
              )}
            </Stack>
          </SimpleGrid>
        </Form>
      </Section>
      {atual && <Efeito parametro={parametro} estudo={atual} />}
    </Page>
  );
}

export default function NovoValor() {
  return <ComParametro>{(parametro) => <Edicao parametro={parametro} />}</ComParametro>;
}
