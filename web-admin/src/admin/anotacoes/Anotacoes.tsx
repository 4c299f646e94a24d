import { Group, Stack } from '@mantine/core';
import { IconNotes } from '@tabler/icons-react';
import { useState } from 'react';
import { useList } from '@/shared/api';
import { useCan } from '@/shared/session';
import { Empty, Loaded, NewButton, Pager } from '@/shared/ui';
import { AnotacoesDe } from './anotacoes.generated';
import { idDe, type Assunto } from './assunto';
import { Nota } from './Nota';
import { NovaAnotacao } from './NovaAnotacao';

/** A record's notes and their attachments. It needs `anotacoes.ler` and `autoria.ler`. */
export default function Anotacoes(assunto: Assunto) {
  const id = idDe(assunto);
  const list = useList(AnotacoesDe, { id }, ({ anotacoes }) => anotacoes);
  const [writing, setWriting] = useState(false);
  const can = useCan();

  return (
    <Stack gap="sm">
      {can('anotacoes.escrever') && (
        <Group>
          <NewButton variant="default" onClick={() => setWriting(true)}>
            Nova anotação
          </NewButton>
        </Group>
      )}
      <Loaded query={list.query}>
        {() =>
          list.rows.length === 0 ? (
            <Empty icon={IconNotes} title="Nenhuma anotação">
              Registre aqui o que o próximo colega precisa saber, e anexe escrituras, fotos e requerimentos.
            </Empty>
          ) : (
            <>
              <Stack component="ul" gap="xs" m={0} p={0} aria-label="Anotações">
                {list.rows.map((nota) => (
                  <Nota key={nota.id} nota={nota} />
                ))}
              </Stack>
              <Pager list={list} />
            </>
          )
        }
      </Loaded>
      {writing && <NovaAnotacao assuntoId={id} onClose={() => setWriting(false)} />}
    </Stack>
  );
}
