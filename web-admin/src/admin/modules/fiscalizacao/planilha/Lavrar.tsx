import { Alert, Checkbox, Fieldset, Group, NativeSelect, Stack, Text, Textarea, TextInput } from '@mantine/core';
import { useForm, type UseFormReturnType } from '@mantine/form';
import { distintos } from '@core/kernel';
import { ItensDoAuto, itensParaEnviar, PreviaDoAuto, type ValoresDoItem } from '@/admin/autos';
import { InfracoesALavrar, type InfracaoALavrarFragment } from '@/admin/autos/autos.generated';
import { useMutation, useQuery } from '@/shared/api';
import { money, sumMoney } from '@/shared/format';
import { useAnexos } from '@/shared/pecas';
import { Dialog, Form, Loaded, notify } from '@/shared/ui';
import type { AtoProps } from '../processo/ordem';
import { nomeDoMes, origemDa, usePlanilha, type MesApurado } from './meses';
import { LavrarAutoDaFiscalizacao, ParcelasDaPlanilha } from './planilha.generated';

const FORA = '';
const NOVO = 'novo';

const itemCom = (linhaIds: string[]) => ({
  ...{ linhaIds, infracao: '', descricao: '' },
  ...{ dolo: false, reincidencia: false, desconsiderarRegime: false, apesarDaDecisao: false },
});

interface Valores {
  relato: string;
  daPlanilha: ReturnType<typeof itemCom>[];
  itens: ValoresDoItem[];
}

const linhasALancar = (meses: readonly MesApurado[]) =>
  meses.flatMap((mes) => mes.linhas.flatMap((linha) => (linha.diferenca === '0.00' ? [] : { ...linha, mes })));

type LinhaALancar = ReturnType<typeof linhasALancar>[number];

const exonerada = ({ mes }: LinhaALancar) => mes.exonerado !== '0.00';

/** To begin with, one item for each tributo. */
const umItemPorTributo = (linhas: readonly LinhaALancar[]) =>
  distintos(linhas.map(({ mes }) => mes.tributo.codigo)).map((codigo) =>
    itemCom(linhas.flatMap(({ id, mes }) => (mes.tributo.codigo === codigo ? id : []))),
  );

interface ParteProps {
  form: UseFormReturnType<Valores>;
  linhas: readonly LinhaALancar[];
}

function Reparticao({ form, linhas }: ParteProps) {
  const { daPlanilha } = form.values;
  const destinos = [
    ...daPlanilha.map((_, indice) => ({ value: String(indice), label: `Item ${indice + 1}` })),
    { value: NOVO, label: 'Novo item' },
    { value: FORA, label: 'Fora deste auto' },
  ];

  function mover(id: string, destino: string) {
    const itens = daPlanilha.map((item, indice) => ({
      ...item,
      linhaIds: [...item.linhaIds.filter((outra) => outra !== id), ...(String(indice) === destino ? [id] : [])],
    }));
    const todos = destino === NOVO ? [...itens, itemCom([id])] : itens;
    form.setFieldValue(
      'daPlanilha',
      todos.filter(({ linhaIds }) => linhaIds.length > 0),
    );
  }

  return (
    <Fieldset legend="O que falta lançar na planilha" p="sm" miw={0}>
      <Stack gap="xs">
        {linhas.map((linha) => {
          const indice = daPlanilha.findIndex(({ linhaIds }) => linhaIds.includes(linha.id));
          const nome = `${nomeDoMes(linha.mes)} ${origemDa(linha)}`;
          return (
            <Group key={linha.id} gap="sm" fz="sm">
              <Text inherit flex="1 1 12rem">
                {nome}
              </Text>
              <b>{money(linha.diferenca)}</b>
              <NativeSelect
                size="xs"
                aria-label={`Item do ${nome}`}
                data={destinos}
                value={indice < 0 ? FORA : String(indice)}
                onChange={(event) => mover(linha.id, event.currentTarget.value)}
              />
            </Group>
          );
        })}
      </Stack>
    </Fieldset>
  );
}

function ItemDaPlanilha({
  form,
  linhas,
  indice,
  infracoes,
}: ParteProps & { indice: number; infracoes: readonly InfracaoALavrarFragment[] }) {
  const [item, path] = [form.values.daPlanilha[indice], `daPlanilha.${indice}`];
  const suas = linhas.filter(({ id }) => item?.linhaIds.includes(id));
  const infracao = infracoes.find(({ codigo }) => codigo === item?.infracao);
  const marca = (nome: string) => form.getInputProps(`${path}.${nome}`, { type: 'checkbox' });
  return (
    <Fieldset
      legend={`Item ${indice + 1}: ${money(sumMoney(suas.map(({ diferenca }) => diferenca)))} de tributo`}
      p="sm"
      miw={0}
    >
      <Stack gap="sm">
        <NativeSelect
          label="Infração"
          required
          description={infracao && `Multa: ${infracao.descricaoDaMulta}.`}
          inputWrapperOrder={['label', 'input', 'description', 'error']}
          data={[
            { value: '', label: 'Escolha' },
            ...infracoes.map(({ codigo, nome }) => ({ value: codigo, label: nome })),
          ]}
          {...form.getInputProps(`${path}.infracao`)}
        />
        <TextInput label="Descrição" required maxLength={300} {...form.getInputProps(`${path}.descricao`)} />
        <Group gap="md">
          <Checkbox label="Dolo, fraude ou simulação" {...marca('dolo')} />
          <Checkbox label="Reincidência" {...marca('reincidencia')} />
          {suas.some(({ mes }) => mes.regimeEspecial) && (
            <Checkbox label="Desconsiderar o regime" {...marca('desconsiderarRegime')} />
          )}
          {suas.some(exonerada) && <Checkbox label="Exigir apesar da decisão" {...marca('apesarDaDecisao')} />}
        </Group>
      </Stack>
    </Fieldset>
  );
}

function Formulario({ ordem, sobre, onClose, linhas }: AtoProps & Pick<ParteProps, 'linhas'>) {
  const [lavrar, { anexos, enviando, campo }] = [useMutation(LavrarAutoDaFiscalizacao), useAnexos()];
  const usuais = linhas.filter((linha) => !exonerada(linha));
  const form = useForm<Valores>({ initialValues: { relato: '', daPlanilha: umItemPorTributo(usuais), itens: [] } });
  const { relato, daPlanilha, itens } = form.values;
  const infracoes =
    useQuery(InfracoesALavrar, {}).data?.infracoes.filter(({ especie }) => especie === 'PRINCIPAL') ?? [];
  const repartidas = daPlanilha.map(({ linhaIds, desconsiderarRegime, apesarDaDecisao }) => ({
    linhaIds,
    desconsiderarRegime,
    apesarDaDecisao,
  }));
  const { data, error } = useQuery(ParcelasDaPlanilha, {
    input: { processoId: sobre.processoId, daPlanilha: repartidas },
  });
  const anteriores = daPlanilha.map(({ infracao, descricao, dolo, reincidencia }, indice) => ({
    ...{ infracao, descricao, dolo, reincidencia, complementar: true },
    parcelas: data?.parcelasDaPlanilha[indice]?.parcelas ?? [],
  }));

  async function enviar() {
    const tributoPrevisto = data && sumMoney(anteriores.flatMap(({ parcelas }) => parcelas.map(({ valor }) => valor)));
    const input = { ...sobre, relato, daPlanilha, anexos, tributoPrevisto, itens: itensParaEnviar(itens) };
    const { auto } = (await lavrar({ input })).lavrarAutoDaFiscalizacao;
    notify(`Auto de infração nº ${auto.numero} lavrado e enviado.`);
    onClose();
  }

  return (
    <Form form={form} submit="Lavrar e enviar o auto" disabled={enviando} onSubmit={enviar} onCancel={onClose}>
      <Textarea
        label="Relato dos fatos"
        required
        rows={3}
        resize="vertical"
        data-autofocus
        {...form.getInputProps('relato')}
      />
      {linhas.length > 0 ? (
        <Reparticao form={form} linhas={linhas} />
      ) : (
        <Text size="sm">A planilha não tem nada a lançar. O auto pode ter só itens de obrigação acessória.</Text>
      )}
      {daPlanilha.map((_, indice) => (
        <ItemDaPlanilha key={indice} form={form} linhas={linhas} indice={indice} infracoes={infracoes} />
      ))}
      <ItensDoAuto form={form} especies={['ACESSORIA']} anteriores={daPlanilha.length} />
      {campo({ label: 'Anexar provas' })}
      {error && (
        <Alert color="yellow" p="sm" role="status" title="Ainda não se pode lavrar">
          {error.message}
        </Alert>
      )}
      {data && daPlanilha.every(({ infracao }) => infracao) && (
        <PreviaDoAuto contribuinteId={ordem.contribuinte.id} itens={itens} anteriores={anteriores} />
      )}
      <Text size="sm" c="dimmed">
        Cada item é pago e impugnado sem os outros. O auto vai à caixa postal com a planilha dos seus meses, e as linhas
        usadas não mudam mais.
      </Text>
    </Form>
  );
}

export function Lavrar(props: AtoProps) {
  const { query, meses } = usePlanilha(props.sobre.processoId);
  return (
    <Dialog title="Lavrar auto de infração" size="xl" onClose={props.onClose}>
      <Loaded query={query}>{() => <Formulario {...props} linhas={linhasALancar(meses)} />}</Loaded>
    </Dialog>
  );
}
