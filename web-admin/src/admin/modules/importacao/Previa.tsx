import { Badge, Text } from '@mantine/core';
import { useQuery } from '@/shared/api';
import { cep, date } from '@/shared/format';
import { DataTable, Loaded, Section, type Column } from '@/shared/ui';
import { useCadastro } from './cadastros';
import { PreviaDaImportacao, type PreviaDaImportacaoQuery } from './importacao.generated';
import type { Campo } from './mapa';

type Linha = PreviaDaImportacaoQuery['arquivo']['previaDaImportacao']['linhas'][number];

const lido = ({ valores }: Linha, { nome }: Campo) => (valores as Record<string, string | null | undefined>)[nome];

function colunaDe(campo: Campo): Column<Linha> {
  const escrito = (valor: string) => {
    if (!valor) return '';
    if (campo.tipo === 'data') return date(valor);
    return campo.tipo === 'cep' ? cep(valor) : (campo.opcoes?.find((opcao) => opcao.valor === valor)?.rotulo ?? valor);
  };
  const kind = campo.tipo === 'decimal' ? 'number' : campo.tipo === 'cpfCnpj' ? 'cpfCnpj' : 'code';
  return { label: campo.rotulo, kind, value: (linha) => escrito(lido(linha, campo) ?? '') };
}

const NUMERO: Column<Linha> = {
  label: 'Linha',
  kind: 'code',
  value: ({ numero }) => numero,
  render: ({ numero, problemas }) => (
    <Text span inherit c="dimmed">
      {numero} {problemas.length > 0 && <Badge color="red">Valor recusado</Badge>}
    </Text>
  ),
};

export function Previa({ arquivoId, mapa, campos }: { arquivoId: string; mapa: unknown; campos: readonly Campo[] }) {
  const { cadastro, aConferir } = useCadastro();
  return (
    <Section
      title="As primeiras linhas, como serão lidas"
      description={`Veja se cada valor caiu no campo certo, e se ${aConferir}.`}
    >
      <Loaded query={useQuery(PreviaDaImportacao, { id: arquivoId, cadastro, mapa }, { once: true })}>
        {({ arquivo }) => {
          const { linhas } = arquivo.previaDaImportacao;
          const lidos = campos.filter((campo) => linhas.some((linha) => lido(linha, campo) !== undefined));
          return <DataTable label="Prévia" rows={linhas} columns={[NUMERO, ...lidos.map(colunaDe)]} empty={null} />;
        }}
      </Loaded>
    </Section>
  );
}
