import { Checkbox, Fieldset, NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@/shared/api';
import { DateInput, DecimalInput, FormDialog, notify, optionsOf } from '@/shared/ui';
import { ESPECIES } from '../especies';
import { DefinirInfracao, type InfracaoCadastradaFragment as Infracao } from './infracoes.generated';

const BASES = { TRIBUTO: 'Percentual do tributo', OPERACAO: 'Percentual da operação', FIXA: 'Valor fixo' };
const CIFRAS = {
  valor: 'Multa',
  comDolo: 'Com dolo',
  naReincidencia: 'Na reincidência',
  comDoloEReincidencia: 'Com ambos',
};
const LIMITES = { minimo: 'Mínimo por item', maximo: 'Máximo por item' };
const REDUCOES = {
  pagamentoNoPrazo: 'Pagamento no prazo de defesa',
  parcelamentoNoPrazo: 'Parcelamento no prazo de defesa',
  pagamentoDepois: 'Pagamento antes da dívida ativa',
  parcelamentoDepois: 'Parcelamento antes da dívida ativa',
};
const SEM_REDUCOES = { pagamentoNoPrazo: '0', parcelamentoNoPrazo: '0', pagamentoDepois: '0', parcelamentoDepois: '0' };

const MULTA_EM_BRANCO: Infracao['multa'] = {
  ...{ base: 'TRIBUTO', valor: '', comDolo: null, naReincidencia: null, comDoloEReincidencia: null },
  ...{ emUnidadeFiscal: false, porCompetencia: false, unidade: null, minimo: null, maximo: null },
};

const semVazios = (multa: Infracao['multa']) =>
  Object.fromEntries(Object.entries(multa).map(([nome, valor]) => [nome, valor === '' ? null : valor])) as typeof multa;

interface NovaRegraProps {
  /** With none, it is a new infraction. */
  infracao?: Infracao;
  unidadeFiscal?: string | null;
  onClose: () => void;
}

export function NovaRegra({ infracao, unidadeFiscal, onClose }: NovaRegraProps) {
  const definir = useMutation(DefinirInfracao);
  const form = useForm({
    initialValues: {
      nome: infracao?.nome ?? '',
      especie: infracao?.especie ?? 'PRINCIPAL',
      fundamento: infracao && !infracao.exemplo ? infracao.fundamento : '',
      inicio: '',
      multa: { ...(infracao?.multa ?? MULTA_EM_BRANCO), unidade: infracao?.multa.unidade ?? '' },
      proprias: Boolean(infracao?.reducoes),
      reducoes: infracao?.reducoes ?? SEM_REDUCOES,
    },
  });
  const { multa, especie, proprias } = form.values;
  const [fixa, moeda] = [multa.base === 'FIXA', (multa.emUnidadeFiscal && unidadeFiscal) || 'R$'];
  const marca = (path: string) => form.getInputProps(path, { type: 'checkbox' });
  const numeros = (de: 'multa' | 'reducoes', rotulos: Record<string, string>, suffix: string) =>
    Object.entries(rotulos).map(([nome, label]) => (
      <DecimalInput
        key={nome}
        label={label}
        places={4}
        suffix={suffix}
        required={nome === 'valor' || de === 'reducoes'}
        {...form.getInputProps(`${de}.${nome}`)}
      />
    ));

  async function enviar({ proprias, ...regra }: typeof form.values) {
    const reducoes = proprias ? regra.reducoes : null;
    await definir({ input: { ...regra, codigo: infracao?.codigo, multa: semVazios(regra.multa), reducoes } });
    notify('A regra foi salva. Os autos já lavrados não mudam.');
  }

  return (
    <FormDialog
      title={infracao ? 'Nova regra' : 'Nova infração'}
      size="xl"
      form={form}
      submit="Salvar regra"
      onSubmit={enviar}
      onClose={onClose}
    >
      <TextInput label="Nome" required maxLength={120} data-autofocus {...form.getInputProps('nome')} />
      <TextInput
        label="Fundamento legal"
        description="O dispositivo infringido e o da penalidade. Saem no auto e na CDA."
        required
        maxLength={300}
        {...form.getInputProps('fundamento')}
      />
      <SimpleGrid cols={{ base: 1, xs: 3 }}>
        <NativeSelect
          label="Espécie"
          data={optionsOf(ESPECIES)}
          disabled={Boolean(infracao)}
          {...form.getInputProps('especie')}
        />
        <DateInput label="Para fatos desde" required {...form.getInputProps('inicio')} />
        <NativeSelect label="Cálculo" data={optionsOf(BASES)} {...form.getInputProps('multa.base')} />
      </SimpleGrid>
      {unidadeFiscal && (
        <Checkbox label={`Valores em ${unidadeFiscal}, e não em reais`} {...marca('multa.emUnidadeFiscal')} />
      )}
      <SimpleGrid cols={{ base: 2, sm: 4 }}>
        {numeros('multa', CIFRAS, fixa ? moeda : '%')}
        {numeros('multa', LIMITES, moeda)}
        {fixa && (
          <TextInput
            label="Por unidade de"
            placeholder="nota, m²"
            maxLength={30}
            {...form.getInputProps('multa.unidade')}
          />
        )}
      </SimpleGrid>
      {fixa && <Checkbox label="Aplica-se a cada competência, e não uma só vez" {...marca('multa.porCompetencia')} />}
      <Checkbox
        label="Tem as suas próprias reduções"
        description={especie === 'URBANA' ? 'Sem elas, não há redução.' : 'Sem elas, valem as gerais, de Parâmetros.'}
        {...marca('proprias')}
      />
      {proprias && (
        <Fieldset legend="Redução da multa" p="sm">
          <SimpleGrid cols={{ base: 1, xs: 2 }}>{numeros('reducoes', REDUCOES, '%')}</SimpleGrid>
        </Fieldset>
      )}
    </FormDialog>
  );
}
