import { Button, Text } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { useNavigate } from 'react-router';
import { upload, useList } from '@/shared/api';
import { DataTable, FileDrop, saveFile, Section } from '@/shared/ui';
import { toCsv } from '@/shared/ui/columns';
import { colunasDeTarefas } from '../tarefas/colunas';
import { ListarTarefas } from '../tarefas/tarefas.generated';
import { useCadastro } from './cadastros';
import type { Campo } from './mapa';

const EM_LISTA = new Intl.ListFormat('pt-BR');
const nomes = (campos: readonly Campo[]) => EM_LISTA.format(campos.map(({ rotulo }) => rotulo.toLowerCase()));

/** The header alone: a row of examples would sooner or later be imported. */
const modeloDe = (campos: readonly Campo[]) =>
  toCsv(
    campos.map(({ rotulo }) => ({ label: rotulo, value: () => '' })),
    [],
  );

export function Envio({ campos }: { campos: readonly Campo[] }) {
  const navigate = useNavigate();
  const { cadastro, tipo, um, todo } = useCadastro();
  const daEdificacao = campos.filter((campo) => campo.daEdificacao);
  const anteriores = useList(ListarTarefas, { tipo, autoria: false }, ({ tarefas }) => tarefas, 5);

  return (
    <>
      <Section
        title="Envie a planilha"
        description="Pode vir como o outro sistema a exportou: no próximo passo você diz o que é cada coluna."
        actions={
          <Button
            variant="default"
            leftSection={<IconDownload size={16} aria-hidden />}
            onClick={() => saveFile(`modelo-de-${cadastro.toLowerCase()}.csv`, modeloDe(campos))}
          >
            Baixar um modelo
          </Button>
        }
      >
        <FileDrop
          label="Escolha a planilha, ou solte-a aqui"
          hint={`XLSX ou CSV, com ${um} por linha, até 256 MB`}
          onFile={async (file, onProgress) => navigate(`?arquivo=${(await upload(file, { onProgress })).id}`)}
        />
        <Text size="sm" c="dimmed">
          {todo} precisa de {nomes(campos.filter(({ obrigatorio }) => obrigatorio))}.
          {daEdificacao.length > 0 && ` Os que têm área construída, também de ${nomes(daEdificacao)}.`}
        </Text>
      </Section>
      {anteriores.rows.length > 0 && (
        <Section title="Importações anteriores">
          <DataTable
            label="Importações anteriores"
            rows={anteriores}
            rowKey={({ id }) => id}
            columns={colunasDeTarefas(({ id }) => `?tarefa=${id}`)}
            empty={null}
          />
        </Section>
      )}
    </>
  );
}
