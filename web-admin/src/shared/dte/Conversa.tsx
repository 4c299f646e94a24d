import { Paper, Stack, Text, Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useList, useMutation } from '../api';
import { instant } from '../format';
import { Pecas, useAnexos } from '../pecas';
import { Form, Loaded, notify, Pager, Section } from '../ui';
import { ResponderComunicacao, RespostasDaComunicacao } from './dte.generated';
import { Paragrafos } from './Teor';

const POR_PAGINA = 100;

function Responder({ comunicacaoId }: { comunicacaoId: string }) {
  const form = useForm({ initialValues: { texto: '' } });
  const { anexos, enviando, campo, limpar } = useAnexos();
  const responder = useMutation(ResponderComunicacao);

  async function enviar({ texto }: typeof form.values) {
    await responder({ input: { comunicacaoId, texto, anexos } });
    form.reset();
    limpar();
    notify('Resposta enviada.');
  }

  return (
    <Form form={form} submit="Enviar a resposta" disabled={enviando} onSubmit={enviar}>
      <Textarea
        label="Resposta"
        description="Depois de enviada, não pode ser alterada nem apagada."
        required
        autosize
        minRows={3}
        {...form.getInputProps('texto')}
      />
      {campo()}
    </Form>
  );
}

interface Props {
  comunicacaoId: string;
  /** Said in place of the form, to someone who may only read. */
  impedimento?: string | false;
}

export function Conversa({ comunicacaoId: id, impedimento }: Props) {
  const list = useList(RespostasDaComunicacao, { id }, ({ comunicacao }) => comunicacao?.respostas, POR_PAGINA);
  return (
    <Section title="Conversa">
      <Loaded query={list.query}>
        {() =>
          list.rows.map((resposta) => (
            <Paper component="article" key={resposta.id} p="sm" bg={resposta.doContribuinte ? 'gray.0' : 'town.0'}>
              <Stack gap={6}>
                <Text size="sm">
                  <strong>{resposta.autor}</strong>, {resposta.doContribuinte ? 'pelo contribuinte' : 'pela prefeitura'}
                  , em {instant(resposta.enviadaEm)}
                </Text>
                <Paragrafos>{resposta.texto}</Paragrafos>
                <Pecas pecas={resposta.pecas} />
              </Stack>
            </Paper>
          ))
        }
      </Loaded>
      {(list.previous ?? list.next) && <Pager list={list} />}
      {impedimento ? (
        <Text size="sm" c="dimmed">
          {impedimento}
        </Text>
      ) : (
        <Responder comunicacaoId={id} />
      )}
    </Section>
  );
}
