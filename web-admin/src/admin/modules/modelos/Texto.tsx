import { Group, SimpleGrid, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useState } from 'react';
import { AbrirPdf } from '@/shared/AbrirPdf';
import { useMutation } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { ActionButton, Section } from '@/shared/ui';
import { Editor } from './Editor';
import { ImprimirAmostraDoModelo, SalvarModelo, type ModeloAbertoFragment } from './modelos.generated';
import { Previa } from './Previa';
import type { Rascunho } from './use-rascunho';

function Amostra(input: { tipo: string; corpo: string }) {
  const imprimir = useMutation(ImprimirAmostraDoModelo);
  const [pronta, setPronta] = useState<{ corpo: string; url: string }>();

  async function gerar() {
    const { arquivo } = (await imprimir({ input })).imprimirAmostraDoModelo;
    setPronta({ corpo: input.corpo, url: arquivo.url });
  }

  return (
    <div role="status">
      {pronta?.corpo === input.corpo ? (
        <AbrirPdf href={pronta.url}>Abrir a amostra</AbrirPdf>
      ) : (
        <ActionButton variant="default" action={gerar}>
          Gerar amostra em PDF
        </ActionButton>
      )}
    </div>
  );
}

export function Texto({ modelo, rascunho }: { modelo: ModeloAbertoFragment; rascunho: Rascunho }) {
  const { tipo, campos } = modelo;
  const { corpo, versao, alterado, edicao, escrever, descartar } = rascunho;
  const salvar = useMutation(SalvarModelo);
  const [naPrevia] = useDebouncedValue(corpo, 300);

  const botoes = alterado && (
    <Group gap="xs">
      <Confirm
        label="Descartar"
        size="sm"
        variant="default"
        title="Descartar as alterações"
        done="Alterações descartadas."
        action={() => Promise.resolve().then(descartar)}
      >
        O que você escreveu e não salvou se perde, e volta o texto em vigor.
      </Confirm>
      <Confirm
        label="Salvar"
        size="sm"
        variant="filled"
        title={`Salvar a versão ${versao + 1}`}
        reason="Fica no histórico de versões."
        done="Modelo salvo."
        action={(motivo) => salvar({ input: { tipo, corpo, motivo, versaoLida: versao } }).then(descartar)}
      >
        Os próximos documentos saem com este texto. Os já emitidos não mudam.
      </Confirm>
    </Group>
  );

  return (
    <SimpleGrid cols={{ base: 1, lg: 2 }} style={{ alignItems: 'start' }}>
      <Section
        title="Texto"
        description={alterado ? 'Há alterações não salvas.' : 'É o que está em vigor.'}
        actions={botoes}
      >
        <Editor key={edicao} inicial={corpo} campos={campos} onChange={escrever} />
        {campos.some(({ exigidoPor }) => exigidoPor) && (
          <Text size="xs" c="dimmed">
            Os campos em amarelo são exigidos por lei.
          </Text>
        )}
      </Section>
      <Section title="Prévia" description="Com dados inventados." actions={<Amostra tipo={tipo} corpo={corpo} />}>
        <Previa tipo={tipo} corpo={naPrevia} />
      </Section>
    </SimpleGrid>
  );
}
