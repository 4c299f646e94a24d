import { Button, Fieldset, Group, NativeSelect, SimpleGrid, Stack, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { money } from '../format';
import { AddButton, DateInput, DecimalInput, MoneyInput, optionsOf } from '../ui';
import { camposEm } from './formulario';
import type { FormularioDaDps } from './Opcional';
import { TIPOS_DE_DEDUCAO } from './palavras';
import { DEDUCAO, LINHA, totalDasLinhas } from './valores';

function Cartao({ legend, onRemove, children }: { legend: string; onRemove: () => void; children: ReactNode }) {
  return (
    <Fieldset legend={legend} p="sm" miw={0}>
      <Stack gap="sm">
        {children}
        <Group justify="flex-end">
          <Button variant="subtle" color="red" size="compact-sm" onClick={onRemove}>
            Remover
          </Button>
        </Group>
      </Stack>
    </Fieldset>
  );
}

export function Linhas({ form }: { form: FormularioDaDps }) {
  const { linhas } = form.values;
  return (
    <>
      {linhas.map((_, indice) => {
        const campo = camposEm(form, `linhas.${indice}`);
        return (
          <Cartao key={indice} legend={`Item ${indice + 1}`} onRemove={() => form.removeListItem('linhas', indice)}>
            <TextInput label="O que foi feito" required maxLength={200} {...campo('descricao')} />
            <SimpleGrid cols={2}>
              <DecimalInput label="Quantidade" required places={4} {...campo('quantidade')} />
              <MoneyInput label="Preço unitário" required {...campo('unitario')} />
            </SimpleGrid>
          </Cartao>
        );
      })}
      <Group justify="space-between">
        <AddButton onClick={() => form.insertListItem('linhas', LINHA)}>Incluir item</AddButton>
        {linhas.length > 0 && <Text fw={650}>Total: {money(totalDasLinhas(linhas))}</Text>}
      </Group>
    </>
  );
}

export function Deducoes({ form }: { form: FormularioDaDps }) {
  const documentos = form.values.documentosDeDeducao;
  return (
    <>
      {documentos.length === 0 && (
        <MoneyInput
          label="Valor das deduções"
          description="Só o que a lei do município deixa tirar da base. Ela pode exigir os documentos."
          {...form.getInputProps('deducoes')}
        />
      )}
      {documentos.map(({ tipo }, indice) => {
        const campo = camposEm(form, `documentosDeDeducao.${indice}`);
        const remover = () => form.removeListItem('documentosDeDeducao', indice);
        return (
          <Cartao key={indice} legend={`Documento ${indice + 1}`} onRemove={remover}>
            <NativeSelect label="O que se deduz" data={optionsOf(TIPOS_DE_DEDUCAO)} {...campo('tipo')} />
            <TextInput label="Número ou chave do documento" required maxLength={255} {...campo('documento')} />
            <TextInput label="CPF ou CNPJ do fornecedor" maxLength={40} {...campo('fornecedor')} />
            <TextInput label="Em poucas palavras" maxLength={150} {...campo('descricao')} />
            {tipo === 'MATERIAIS' && <TextInput label="NCM" inputMode="numeric" maxLength={10} {...campo('ncm')} />}
            <SimpleGrid cols={{ base: 1, xs: 2 }}>
              <DateInput label="Data do documento" required {...campo('emitidoEm')} />
              <MoneyInput label="Valor deduzido" required {...campo('valor')} />
            </SimpleGrid>
          </Cartao>
        );
      })}
      <Group>
        <AddButton onClick={() => form.insertListItem('documentosDeDeducao', DEDUCAO)}>Incluir documento</AddButton>
      </Group>
    </>
  );
}
