import { Alert, Text } from '@mantine/core';
import { IconFlask, IconSearchOff } from '@tabler/icons-react';
import { normalizar, somarMeses } from '@core/kernel';
import { useQuery } from '@/shared/api';
import { count, date } from '@/shared/format';
import { useToday } from '@/shared/session';
import { DataTable, Empty, Loaded, Page, SearchInput, Section, useChoice, useParam, type Column } from '@/shared/ui';
import { Exemplo } from '../Exemplo';
import { ASSUNTOS, assuntoDe } from './assuntos';
import { ListaDeParametros, type ListaDeParametrosQuery } from './parametros.generated';

type Linha = ListaDeParametrosQuery['parametros'][number];

const AJUDA = [
  'Aqui ficam os números e as tabelas que a lei do município fixa: alíquotas, planta de valores, vencimentos, multa e juros.',
  'Abra um parâmetro para ver os seus valores no tempo e informar um novo. Antes de salvar, você vê o efeito em imóveis do cadastro ou na lista de serviços.',
];

const deHoje = ({ vigencias }: Linha) => vigencias.find(({ situacao }) => situacao === 'EM_VIGOR');
const proxima = ({ vigencias }: Linha) => vigencias.find(({ situacao }) => situacao === 'FUTURA');
const temExemplo = (linha: Linha) => deHoje(linha)?.exemplo === true;

function ValorDeHoje({ linha }: { linha: Linha }) {
  const [vigencia, futura] = [deHoje(linha), proxima(linha)];
  const haUmAno = somarMeses(useToday(), -12);
  return (
    <div>
      <Text size="sm" c={vigencia ? undefined : 'red.7'} lineClamp={2} maw={380}>
        {vigencia?.valorPorExtenso.slice(0, 300).replaceAll('R$ ', 'R$\u00a0') ?? 'Sem valor hoje'}
      </Text>
      {linha.papel === 'UNIDADE_FISCAL' && vigencia && vigencia.inicio <= haUmAno && (
        <Text size="xs" c="red.8" fw={600}>
          Sem reajuste há um ano ou mais
        </Text>
      )}
      {futura && (
        <Text size="xs" c="blue.8" fw={600}>
          Muda em {date(futura.inicio)}
        </Text>
      )}
    </div>
  );
}

const COLUNAS: Column<Linha>[] = [
  { label: 'Parâmetro', value: ({ nome }) => nome, link: ({ codigo }) => `/parametros/${codigo}` },
  { label: 'Assunto', value: assuntoDe },
  {
    label: 'Valor de hoje',
    value: (linha) => deHoje(linha)?.valorPorExtenso,
    render: (linha) => <ValorDeHoje linha={linha} />,
  },
  { label: 'Desde', kind: 'date', value: (linha) => deHoje(linha)?.inicio },
  {
    label: 'Fundamento',
    value: (linha) => deHoje(linha)?.fundamento,
    render: (linha) =>
      temExemplo(linha) ? (
        <Exemplo />
      ) : (
        <Text size="sm" lineClamp={2} maw={180}>
          {deHoje(linha)?.fundamento}
        </Text>
      ),
  },
];

function Lista({ parametros }: { parametros: Linha[] }) {
  const [busca, setBusca] = useParam('busca', '');
  const [soExemplos, porExemplo] = useChoice('exemplos', 'Mostrar', { sim: 'Só os de exemplo' });
  const exemplos = parametros.filter(temExemplo).length;
  const assuntos = ASSUNTOS.filter((um) => parametros.some((linha) => assuntoDe(linha) === um));
  const [assunto, porAssunto] = useChoice('assunto', 'Assunto', Object.fromEntries(assuntos.map((um) => [um, um])));
  const palavras = normalizar(busca).split(' ');
  const linhas = assuntos
    .filter((um) => !assunto || um === assunto)
    .flatMap((um) => parametros.filter((linha) => assuntoDe(linha) === um))
    .filter((linha) => !soExemplos || temExemplo(linha))
    .filter((linha) => palavras.every((palavra) => normalizar(`${linha.nome} ${assuntoDe(linha)}`).includes(palavra)));

  const filtros = (
    <>
      <SearchInput label="Buscar parâmetro" value={busca} onChange={setBusca} />
      {porAssunto}
      {porExemplo}
    </>
  );
  return (
    <>
      {exemplos > 0 && (
        <Alert color="yellow" role="note" icon={<IconFlask aria-hidden />}>
          {count(exemplos, 'parâmetro ainda usa valor', 'parâmetros ainda usam valores')} de exemplo, sem base na lei do
          município. Todo carnê ou guia calculado com um deles sai com esse aviso.
        </Alert>
      )}
      <Section>
        <DataTable
          label="Parâmetros"
          rows={linhas}
          rowKey={({ codigo }) => codigo}
          columns={COLUNAS}
          filters={filtros}
          exportAs="parametros"
          empty={<Empty title="Nenhum parâmetro com esses filtros" icon={IconSearchOff} />}
        />
      </Section>
    </>
  );
}

export default function Parametros() {
  const query = useQuery(ListaDeParametros, {});
  return (
    <Page title="Parâmetros" help={AJUDA}>
      <Loaded query={query}>{({ parametros }) => <Lista parametros={parametros} />}</Loaded>
    </Page>
  );
}
