import { Checkbox, NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import type { TermosDoRegimeFragment as Termos } from '@/shared/empresas/empresas.generated';
import { REGIMES } from '@/shared/iss';
import { camposEm, type Formulario } from '@/shared/iss/formulario';
import { useCan } from '@/shared/session';
import { DecimalInput, MoneyInput, optionsOf } from '@/shared/ui';

const ANEXOS = { III: 'III', IV: 'IV', V: 'V, ou III pelo fator R' };
const SUBLIMITE = {
  '': 'Pela receita de doze meses',
  true: 'Acima: paga o ISS por guia',
  false: 'Dentro: paga no DAS',
};
const DA_RECEITA_FEDERAL = { NORMAL: REGIMES.NORMAL, SIMPLES: REGIMES.SIMPLES, MEI: REGIMES.MEI };

export const valoresDoRegime = (termos?: Termos | null) => ({
  regime: termos?.regime ?? 'NORMAL',
  anexo: termos?.anexo ?? 'III',
  acimaDoSublimite: String(termos?.acimaDoSublimite ?? ''),
  baseEstimada: termos?.baseEstimada ?? '',
  categoria: termos?.categoria ?? '',
  profissionais: String(termos?.profissionais ?? 1),
  substituto: termos?.substituto ?? false,
});

type Valores = ReturnType<typeof valoresDoRegime>;

export const regimeDosValores = (valores: Valores) => ({
  regime: valores.regime,
  anexo: valores.anexo,
  acimaDoSublimite: valores.acimaDoSublimite ? valores.acimaDoSublimite === 'true' : null,
  baseEstimada: valores.baseEstimada || null,
  categoria: valores.categoria,
  profissionais: Number(valores.profissionais),
  substituto: valores.substituto,
});

export function CamposDoRegime({ form, regime }: { form: Formulario; regime: Valores['regime'] }) {
  const campo = camposEm(form);
  const decide = useCan()('empresas.enquadrar');
  return (
    <>
      <NativeSelect label="Regime" data={optionsOf(decide ? REGIMES : DA_RECEITA_FEDERAL)} {...campo('regime')} />
      {regime === 'SIMPLES' && (
        <SimpleGrid cols={{ base: 1, sm: 2 }}>
          <NativeSelect label="Anexo" data={optionsOf(ANEXOS)} {...campo('anexo')} />
          {decide && <NativeSelect label="Sublimite" data={optionsOf(SUBLIMITE)} {...campo('acimaDoSublimite')} />}
        </SimpleGrid>
      )}
      {regime === 'ESTIMATIVA' && <MoneyInput label="Receita mensal estimada" required {...campo('baseEstimada')} />}
      {regime === 'FIXO' && (
        <SimpleGrid cols={{ base: 1, sm: 2 }}>
          <TextInput label="Categoria" required maxLength={60} {...campo('categoria')} />
          <DecimalInput label="Profissionais" places={0} required {...campo('profissionais')} />
        </SimpleGrid>
      )}
      {decide && (
        <Checkbox
          label="Substituto tributário"
          description="Deve reter o ISS dos serviços que toma."
          {...campo('substituto', { type: 'checkbox' })}
        />
      )}
    </>
  );
}
