import { NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import { PessoaInput } from '@/admin/pessoas';
import { estabelecimentoDosValores, TIPOS_DE_EMPRESA, valoresDoEstabelecimento } from '@/shared/empresas';
import { camposEm, type Formulario } from '@/shared/iss/formulario';
import { DateInput, optionsOf, Section } from '@/shared/ui';
import type { CadastroDaEmpresaFragment as Empresa } from './cadastro.generated';

// What opening an inscrição and changing one have in common.

export const valoresDaFicha = (empresa?: Empresa) => ({
  ...valoresDoEstabelecimento(empresa),
  tipo: empresa?.tipo ?? 'EMPRESA',
  inscricao: empresa?.inscricao ?? '',
  abertura: empresa?.abertura ?? '',
  contador: empresa?.contador ?? null,
  crcDoContador: empresa?.crcDoContador ?? '',
});

export function fichaDosValores(valores: ReturnType<typeof valoresDaFicha>) {
  const { tipo, inscricao, abertura, contador, crcDoContador } = valores;
  return {
    ...estabelecimentoDosValores(valores),
    tipo,
    inscricao,
    abertura,
    crcDoContador,
    contadorId: contador?.id ?? null,
  };
}

export function CamposDaInscricao({ form, nova }: { form: Formulario; nova?: boolean }) {
  const campo = camposEm(form);
  return (
    <SimpleGrid cols={{ base: 1, sm: 2 }}>
      <NativeSelect label="Tipo" data={optionsOf(TIPOS_DE_EMPRESA)} {...campo('tipo')} />
      <TextInput label="Nome fantasia" maxLength={60} {...campo('nomeFantasia')} />
      <DateInput label="Início das atividades" required {...campo('abertura')} />
      <TextInput
        label="Inscrição municipal"
        placeholder={nova ? 'O próximo número' : undefined}
        required={!nova}
        maxLength={15}
        {...campo('inscricao')}
      />
    </SimpleGrid>
  );
}

export function CamposDoContador({ form }: { form: Formulario }) {
  const campo = camposEm(form);
  return (
    <Section title="Contabilidade" description="Para agir pelo portal, o contador precisa também de uma procuração.">
      <SimpleGrid cols={{ base: 1, sm: 2 }}>
        <PessoaInput label="Contador" creatable {...campo('contador')} />
        <TextInput label="CRC" maxLength={20} {...campo('crcDoContador')} />
      </SimpleGrid>
    </Section>
  );
}
