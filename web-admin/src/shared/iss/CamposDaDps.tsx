import { NativeSelect, Textarea } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { MoneyInput } from '../ui';
import { camposEm, temErroEm, useRevelado } from './formulario';
import { abreviar, ItemDeServicoInput, useListaDeServicos } from './ItemDeServicoInput';
import { Linhas } from './listas-da-dps';
import { Opcional, type FormularioDaDps } from './Opcional';
import { ParteFields } from './ParteFields';
import { PartesOpcionais } from './PartesOpcionais';
import { LINHA, type ValoresDaDps } from './valores';

interface Props<Valores> {
  /** It holds `valoresDaDps()` at its top, beside any fields of its own. */
  form: UseFormReturnType<Valores>;
  /** The provider's own services. If omitted, the whole list. */
  itens?: readonly string[];
  /** Customer, service and price alone, and whatever else is filled in or the server asks for. */
  resumido?: boolean;
  /** For a form that knows the customer already. */
  semTomador?: boolean;
  semRps?: boolean;
  semRetencao?: boolean;
  /** Asks who withholds with no box to tick first. */
  retencaoAVista?: boolean;
}

function Servico({ form, itens, resumido }: Props<ValoresDaDps>) {
  const campo = camposEm(form);
  const { item, codigoNacional, discriminacao, linhas } = form.values;
  const servico = useListaDeServicos().find((um) => um.item === item);
  const desdobros = servico?.desdobros.map(({ codigo, descricao }) => ({ value: codigo, label: abreviar(descricao) }));
  const [descrito] = useRevelado(discriminacao !== '' || temErroEm(form, 'discriminacao'));
  // A copy of a note that had no description has the list's words, which fit no other service.
  const propria = discriminacao === servico?.descricao ? '' : discriminacao;
  return (
    <>
      <ItemDeServicoInput
        label="Serviço"
        required
        itens={itens}
        {...campo('item')}
        onChange={(outro) => form.setValues({ item: outro, codigoNacional: '', discriminacao: propria })}
      />
      {desdobros && desdobros.length > 1 && (!resumido || codigoNacional) && (
        <NativeSelect
          label="Espécie do serviço"
          data={[{ value: '', label: 'A de costume' }, ...desdobros]}
          {...campo('codigoNacional')}
        />
      )}
      {linhas.length === 0 && <MoneyInput label="Valor do serviço" required {...campo('valorServicos')} />}
      {(!resumido || descrito) && (
        <Textarea
          label="Descrição"
          description={linhas.length > 0 ? 'Sai na nota depois dos itens.' : 'Em branco, sai o nome do serviço.'}
          rows={3}
          maxLength={2000}
          {...campo('discriminacao')}
        />
      )}
      <Opcional
        form={form}
        label="Detalhar em itens"
        campos={['linhas']}
        oferecido={!resumido}
        onOpen={() => form.setValues({ linhas: [LINHA], discriminacao: propria })}
      >
        <Linhas form={form} />
      </Opcional>
    </>
  );
}

/** What a provider declares of a service, inside a `Form`. Send `dpsDosValores(values)`. */
export function CamposDaDps<Valores extends ValoresDaDps>({ itens, resumido, ...props }: Props<Valores>) {
  const form = props.form as unknown as FormularioDaDps;
  return (
    <>
      {!props.semTomador && (
        <ParteFields form={form} path="tomador" quem="cliente" required={resumido} soODocumento={resumido} />
      )}
      <Servico form={form} itens={itens} resumido={resumido} />
      <PartesOpcionais
        form={form}
        oferecidas={!resumido}
        semRps={props.semRps}
        semRetencao={props.semRetencao}
        retencaoAVista={props.retencaoAVista}
      />
    </>
  );
}
