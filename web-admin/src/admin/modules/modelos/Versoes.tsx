import { Group } from '@mantine/core';
import { IconHistory } from '@tabler/icons-react';
import { useList, useMutation } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { DataTable, Dialog, DialogButton, Empty, Section, Status } from '@/shared/ui';
import { ListarVersoesDoModelo, RestaurarModelo, type ModeloAbertoFragment } from './modelos.generated';
import { Previa } from './Previa';
import type { Rascunho } from './use-rascunho';

export function Versoes({ modelo, rascunho }: { modelo: ModeloAbertoFragment; rascunho: Rascunho }) {
  const { tipo, versao, padrao, corpoPadrao } = modelo;
  const restaurar = useMutation(RestaurarModelo);

  const ver = (rotulo: string, titulo: string, corpo: string) => (
    <DialogButton
      size="compact-sm"
      variant="subtle"
      dialog={(fechar) => (
        <Dialog title={titulo} size="xl" onClose={fechar}>
          <Previa tipo={tipo} corpo={corpo} />
        </Dialog>
      )}
    >
      {rotulo}
    </DialogButton>
  );

  const voltar = (rotulo: string, titulo: string, numero?: number) => (
    <Confirm
      label={rotulo}
      title={titulo}
      reason="Fica no histórico de versões."
      done="Texto restaurado."
      action={(motivo) => restaurar({ input: { tipo, numero, motivo, versaoLida: versao } }).then(rascunho.descartar)}
    >
      Os próximos documentos saem com esse texto, que passa a ser a versão {versao + 1}. Os já emitidos não mudam.
      {rascunho.alterado && ' As suas alterações não salvas se perdem.'}
    </Confirm>
  );

  return (
    <Section
      title="Versões"
      actions={
        !padrao && (
          <>
            {ver('Ver o padrão', 'Texto padrão', corpoPadrao)}
            {voltar('Voltar ao padrão', 'Voltar ao texto padrão')}
          </>
        )
      }
    >
      <DataTable
        label="Versões"
        rows={useList(ListarVersoesDoModelo, { tipo }, (dados) => dados.modelo.versoes)}
        rowKey={({ numero }) => String(numero)}
        columns={[
          { label: 'Versão', value: ({ numero, corpo }) => (corpo ? numero : `${numero} (texto padrão)`) },
          { label: 'Salva em', kind: 'instant', value: ({ salvaEm }) => salvaEm },
          { label: 'Por', value: ({ autor }) => autor },
          { label: 'Motivo', value: ({ motivo }) => motivo },
          {
            label: '',
            render: ({ numero, corpo }) => (
              <Group gap="xs" justify="flex-end">
                {numero === versao && <Status of={['Em vigor', 'green']} />}
                {corpo && numero !== versao && voltar('Restaurar', `Restaurar a versão ${numero}`, numero)}
                {corpo && ver('Ver', `Versão ${numero}`, corpo)}
              </Group>
            ),
          },
        ]}
        empty={
          <Empty icon={IconHistory} title="Nenhuma versão salva">
            O município usa o texto padrão.
          </Empty>
        }
      />
    </Section>
  );
}
