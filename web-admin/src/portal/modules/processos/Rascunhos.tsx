import { Anchor, Group, Text } from '@mantine/core';
import { Link } from 'react-router';
import { useList, useMutation } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { instant } from '@/shared/format';
import { Pager, Section } from '@/shared/ui';
import { DescartarRascunho, MeusRascunhos } from '../pedidos/pedidos.generated';
import classes from './processos.module.css';

export function Rascunhos() {
  const lista = useList(MeusRascunhos, {}, ({ rascunhosDePedido }) => rascunhosDePedido, 10);
  const descartar = useMutation(DescartarRascunho);
  if (lista.rows.length === 0 && !lista.previous) return null;
  return (
    <Section
      title="Rascunhos"
      description="Ainda não foram enviados: a prefeitura não os vê, e não valem como protocolo."
    >
      <ul className={classes.lista}>
        {lista.rows.map(({ id, tipo, nomeDoTipo, contribuinte, expiraEm }) => (
          <li key={id}>
            <Group justify="space-between" gap={4}>
              <Anchor component={Link} to={`/servicos/${tipo}?rascunho=${id}`} fw={600}>
                Continuar: {nomeDoTipo}
              </Anchor>
              <Confirm
                label="Descartar"
                title="Descartar o rascunho?"
                done="Rascunho descartado."
                danger
                action={() => descartar({ input: { rascunhoId: id } })}
              >
                O que você escreveu e anexou em “{nomeDoTipo}” será apagado.
              </Confirm>
            </Group>
            <Text size="sm" c="dimmed">
              {contribuinte.nome} · Guardado até {instant(expiraEm)}
            </Text>
          </li>
        ))}
      </ul>
      {(lista.previous ?? lista.next) && <Pager list={lista} />}
    </Section>
  );
}
