import { SimpleGrid, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useMutation } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { instant } from '@/shared/format';
import { useSession } from '@/shared/session';
import { ActionButton, notify, Section } from '@/shared/ui';
import type { Usuario } from './usuario';
import {
  ConvidarUsuario,
  DesbloquearUsuario,
  EncerrarSessoesDoUsuario,
  RedefinirSegundoFator,
} from './usuarios.generated';

const SMALL = { size: 'xs', variant: 'default' } as const;

function Item({ title, state, children }: { title: string; state: string; children: ReactNode }) {
  return (
    <Stack gap={6} align="flex-start">
      <div>
        <Text size="sm" fw={600}>
          {title}
        </Text>
        <Text size="sm" c="dimmed">
          {state}
        </Text>
      </div>
      {children}
    </Stack>
  );
}

export function Seguranca({ usuario, invites }: { usuario: Usuario; invites: boolean }) {
  const { id, nome, email, servidor, ativo, temSenha, segundoFator, bloqueadoAte } = usuario;
  const input = { usuarioId: id };
  const convidar = useMutation(ConvidarUsuario);
  const desbloquear = useMutation(DesbloquearUsuario);
  const redefinir = useMutation(RedefinirSegundoFator);
  const encerrar = useMutation(EncerrarSessoesDoUsuario);
  const isSelf = useSession().data?.id === id;
  const password = temSenha ? 'Definida.' : 'Ainda não tem.';

  return (
    <Section title="Segurança">
      <SimpleGrid cols={{ base: 1, sm: 3 }}>
        <Item
          title="Senha"
          state={bloqueadoAte ? `Bloqueada até ${instant(bloqueadoAte)}, por excesso de tentativas.` : password}
        >
          {bloqueadoAte && (
            <ActionButton size="xs" action={() => desbloquear({ input }).then(() => notify('Bloqueio desfeito.'))}>
              Desbloquear
            </ActionButton>
          )}
          {servidor && ativo && email && invites && (
            <ActionButton {...SMALL} action={() => convidar({ input }).then(() => notify(`O link vai para ${email}.`))}>
              {temSenha ? 'Enviar link de nova senha' : 'Reenviar convite'}
            </ActionButton>
          )}
        </Item>
        {servidor && (
          <Item
            title="Verificação em duas etapas"
            state={segundoFator ? 'Ativada.' : 'Não usa. Cada um a ativa em "Minha conta".'}
          >
            {segundoFator && !isSelf && (
              <Confirm
                {...SMALL}
                label="Retirar verificação"
                title="Retirar a verificação em duas etapas"
                danger
                reason="Fica na auditoria."
                done="Verificação retirada."
                action={(motivo) => redefinir({ input: { ...input, motivo } })}
              >
                {nome} sai de todos os aparelhos e passa a entrar só com a senha, até ativá-la de novo.
              </Confirm>
            )}
          </Item>
        )}
        <Item title="Aparelhos" state="Uma sessão dura até 12 horas.">
          {ativo && (
            <Confirm
              {...SMALL}
              label="Desconectar todos"
              title="Desconectar todos os aparelhos"
              done="Aparelhos desconectados."
              action={() => encerrar({ input })}
            >
              {nome} terá de entrar de novo. Se outra pessoa conhece a senha, ela também precisa ser trocada.
            </Confirm>
          )}
        </Item>
      </SimpleGrid>
    </Section>
  );
}
