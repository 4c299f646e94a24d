import { TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import type { ComponentType } from 'react';
import { lerData, lerDinheiro, lerMes } from '@core/kernel';
import { ItemDeServicoInput } from '@/shared/iss';
import { DateInput, DecimalInput, MoneyInput, MonthInput, useChoice, useParam } from '@/shared/ui';

const REGIMES = {
  NORMAL: 'Normal',
  SIMPLES: 'Simples Nacional',
  MEI: 'MEI',
  FIXO: 'ISS fixo',
  ESTIMATIVA: 'Estimativa',
};

interface CampoProps {
  label: string;
  value: string;
  onChange: (valor: string) => void;
}

const Texto = ({ onChange, ...props }: CampoProps) => (
  <TextInput {...props} onChange={(event) => onChange(event.currentTarget.value)} />
);
const Inteiro = (props: CampoProps) => <DecimalInput places={0} {...props} />;
const Atividade = (props: CampoProps) => <ItemDeServicoInput placeholder="Todas" {...props} />;

const ehDinheiro = (dado: string) => lerDinheiro(dado) !== undefined;

function useCampo(nome: string, label: string, Campo: ComponentType<CampoProps>, aceita?: (dado: string) => unknown) {
  const [value, onChange] = useParam(nome, '', aceita);
  return { nome, value, campo: <Campo key={nome} label={label} value={value} onChange={onChange} /> };
}

/** The filter, once the typing pauses, and its fields. All are kept in the address. */
export function useFiltroDeCandidatas() {
  const [regime, porRegime] = useChoice<keyof typeof REGIMES>('regime', 'Regime', REGIMES);
  const campos = [
    useCampo('de', 'Primeira competência', MonthInput, lerMes),
    useCampo('ate', 'Última competência', MonthInput, lerMes),
    useCampo('busca', 'Nome, CNPJ ou inscrição', Texto),
    useCampo('item', 'Atividade', Atividade),
    useCampo('bairro', 'Bairro', Texto),
    useCampo('declaradoMinimo', 'ISS declarado, mínimo', MoneyInput, ehDinheiro),
    useCampo('declaradoMaximo', 'ISS declarado, máximo', MoneyInput, ehDinheiro),
    useCampo('pagoMinimo', 'ISS pago, mínimo', MoneyInput, ehDinheiro),
    useCampo('pagoMaximo', 'ISS pago, máximo', MoneyInput, ehDinheiro),
    useCampo('vencidoMinimo', 'Débito vencido, mínimo', MoneyInput, ehDinheiro),
    useCampo('mesesSemDeclaracao', 'Meses omissos, mínimo', Inteiro, (dado) => /^\d{1,2}$/.test(dado)),
    useCampo('semFiscalizacaoDesde', 'Não fiscalizada desde', DateInput, lerData),
  ];
  const dados = Object.fromEntries(campos.flatMap(({ nome, value }) => (value.trim() ? [[nome, value]] : [])));
  const [parados] = useDebouncedValue(JSON.stringify(dados), 300);
  const { mesesSemDeclaracao, ...textos } = JSON.parse(parados) as Partial<Record<string, string>>;
  const filtro = { ...textos, regime, mesesSemDeclaracao: mesesSemDeclaracao ? Number(mesesSemDeclaracao) : undefined };
  return [
    filtro,
    <>
      {campos.map(({ campo }) => campo)}
      {porRegime}
    </>,
  ] as const;
}
