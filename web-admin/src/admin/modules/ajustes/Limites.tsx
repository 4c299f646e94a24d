import { Fieldset, SimpleGrid, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@/shared/api';
import { FormDialog, MoneyInput, notify } from '@/shared/ui';
import { DefinirLimitesDosAjustes, type LimitesDosAjustesQuery } from './ajustes.generated';

export function Limites({ atuais, onClose }: { atuais: LimitesDosAjustesQuery; onClose: () => void }) {
  const definir = useMutation(DefinirLimitesDosAjustes);
  const { limitesDosAjustes } = atuais;
  const tiposDeAjuste = atuais.tiposDeAjuste.filter(({ sempreExigeAprovacao }) => !sempreExigeAprovacao);
  const form = useForm({
    initialValues: {
      geral: limitesDosAjustes.geral ?? '',
      porTipo: tiposDeAjuste.map(({ codigo, limite }) => ({ tipo: codigo, limite: limite ?? '' })),
    },
  });

  async function enviar({ geral, porTipo }: typeof form.values) {
    await definir({ input: { geral: geral || null, porTipo: porTipo.filter(({ limite }) => limite) } });
    notify('Os limites foram salvos.');
  }

  return (
    <FormDialog title="Limites de aprovação" size="lg" form={form} submit="Salvar" onSubmit={enviar} onClose={onClose}>
      <Text size="sm">
        Acima do limite, um ajuste espera por outra pessoa que tenha a permissão de aprovar. Ninguém aprova o próprio
        pedido, nem um administrador: confira antes se há duas pessoas para isso.
      </Text>
      <MoneyInput
        label="Limite geral"
        placeholder="sem limite"
        description="Em branco, o valor não leva à aprovação. Com zero, tudo o que tem valor pede."
        data-autofocus
        {...form.getInputProps('geral')}
      />
      <Fieldset legend="Limite próprio de um tipo. Em branco, vale o geral.">
        <SimpleGrid cols={{ base: 1, xs: 2 }}>
          {tiposDeAjuste.map(({ codigo, nome }, indice) => (
            <MoneyInput
              key={codigo}
              label={nome}
              placeholder="o geral"
              {...form.getInputProps(`porTipo.${indice}.limite`)}
            />
          ))}
        </SimpleGrid>
      </Fieldset>
    </FormDialog>
  );
}
