import { Button, Group, Stack } from '@mantine/core';
import { IconNotes, IconPlus } from '@tabler/icons-react';
import { useState } from 'react';
import { useList } from '@/shared/api';
import { useCan } from '@/shared/session';
import { Empty, Loaded, Pager } from '@/shared/ui';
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
          <Button variant="default" leftSection={<IconPlus size={16} aria-hidden />} onClick={() => setWriting(true)}>
            Nova anotação
          </Button>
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
