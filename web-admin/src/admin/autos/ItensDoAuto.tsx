import { Button, Checkbox, Fieldset, Group, NativeSelect, SimpleGrid, Stack, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { useQuery } from '@/shared/api';
import { AddButton, DateInput, DecimalInput, Loaded, MoneyInput, MonthInput } from '@/shared/ui';
import { InfracoesALavrar, type InfracaoALavrarFragment, type InfracoesALavrarQuery } from './autos.generated';
import { ParcelasDoItem } from './ParcelasDoItem';
import { novaParcela, novoItem, type ComItens, type ValoresDoItem } from './valores';

interface ItemProps extends InfracoesALavrarQuery {
  form: UseFormReturnType<ComItens>;
  item: ValoresDoItem;
  path: `itens.${number}`;
}

/** What an infraction with no tax asks for, by its rule. */
function SemTributo({
  form,
  path,
  infracao,
}: Pick<ItemProps, 'form' | 'path'> & { infracao: InfracaoALavrarFragment }) {
  const props = (nome: keyof ValoresDoItem) => form.getInputProps(`${path}.${nome}`);
  const { base, unidade, porCompetencia } = infracao.multa;
  return (
    <SimpleGrid cols={{ base: 1, xs: 3 }} spacing="xs">
      {porCompetencia ? (
        <>
          <MonthInput label="Primeira competência" required {...props('competencias')} />
          <MonthInput label="Última competência" {...props('ultimaCompetencia')} />
        </>
      ) : (
        <DateInput label="Data do fato" placeholder="Hoje" {...props('ocorridaEm')} />
      )}
      {base === 'FIXA' && (
        <DecimalInput
          label={unidade ? `Quantidade (${unidade})` : 'Quantidade'}
          places={2}
          placeholder="1"
          required={Boolean(unidade)}
          {...props('quantidade')}
        />
      )}
      {base === 'OPERACAO' && <MoneyInput label="Valor da operação" required {...props('valorDaOperacao')} />}
      {base !== 'FIXA' && infracao.especie === 'ACESSORIA' && (
        <MoneyInput label="Tributo relacionado" required={base === 'TRIBUTO'} {...props('tributoRelacionado')} />
      )}
    </SimpleGrid>
  );
}

function Item({ form, item, path, infracoes, tributos }: ItemProps) {
  const infracao = infracoes.find(({ codigo }) => codigo === item.infracao);
  const marca = (nome: keyof ValoresDoItem) => form.getInputProps(`${path}.${nome}`, { type: 'checkbox' });
  const receitas = tributos.flatMap((tributo) =>
    tributo.receitas.map(({ codigo, nome }) => ({ value: `${tributo.codigo} ${codigo}`, label: nome })),
  );

  // What the former infraction asked for would go unseen.
  function escolher(codigo: string) {
    const { descricao, dolo, reincidencia, receita } = item;
    const comTributo = infracoes.some((uma) => uma.codigo === codigo && uma.especie === 'PRINCIPAL');
    const parcelas = !comTributo ? [] : item.parcelas.length > 0 ? item.parcelas : [novaParcela()];
    form.setFieldValue(path, novoItem({ infracao: codigo, descricao, dolo, reincidencia, receita, parcelas }));
  }

  return (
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
        onChange={(event) => escolher(event.currentTarget.value)}
      />
      <TextInput label="Descrição" required maxLength={300} {...form.getInputProps(`${path}.descricao`)} />
      {infracao?.especie === 'PRINCIPAL' && (
        <>
          <NativeSelect label="Receita" data={receitas} {...form.getInputProps(`${path}.receita`)} />
          <ParcelasDoItem form={form} path={`${path}.parcelas`} parcelas={item.parcelas} />
        </>
      )}
      {infracao && infracao.especie !== 'PRINCIPAL' && <SemTributo form={form} path={path} infracao={infracao} />}
      {infracao && (
        <Group gap="md">
          {infracao.especie !== 'URBANA' && <Checkbox label="Dolo, fraude ou simulação" {...marca('dolo')} />}
          <Checkbox label="Reincidência" {...marca('reincidencia')} />
          {(item.parcelas.length > 0 || infracao.multa.porCompetencia) && (
            <Checkbox label="Complementa outro auto" {...marca('complementar')} />
          )}
        </Group>
      )}
    </Stack>
  );
}

interface ItensDoAutoProps<Values> {
  /** It keeps them under `itens`, each made by `novoItem`. Send them through `itensParaEnviar`. */
  form: UseFormReturnType<Values>;
  /** The kinds of infraction to offer. All, if omitted. */
  especies?: readonly InfracaoALavrarFragment['especie'][];
  /** How many items come before these, when the caller adds some of its own. With any, the list may be empty. */
  anteriores?: number;
}

/** The items of an auto, as part of the form that writes it. */
export function ItensDoAuto<Values extends ComItens>({ especies, anteriores = 0, ...props }: ItensDoAutoProps<Values>) {
  const form = props.form as unknown as UseFormReturnType<ComItens>;
  const { itens } = form.getValues();
  return (
    <Loaded query={useQuery(InfracoesALavrar, {})}>
      {({ infracoes, tributos }) => (
        <Stack gap="sm">
          {itens.map((item, indice) => (
            <Fieldset key={indice} legend={`Item ${anteriores + indice + 1}`} p="sm" miw={0}>
              <Item
                form={form}
                item={item}
                path={`itens.${indice}`}
                infracoes={infracoes.filter(({ especie }) => especies?.includes(especie) ?? true)}
                tributos={tributos}
              />
              {anteriores + itens.length > 1 && (
                <Button
                  variant="subtle"
                  color="red"
                  size="xs"
                  mt="xs"
                  onClick={() => form.removeListItem('itens', indice)}
                >
                  Tirar o item {anteriores + indice + 1}
                </Button>
              )}
            </Fieldset>
          ))}
          <Group>
            <AddButton onClick={() => form.insertListItem('itens', novoItem())}>Incluir item</AddButton>
          </Group>
        </Stack>
      )}
    </Loaded>
  );
}
