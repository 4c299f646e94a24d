import { Alert, Box, Grid } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { useNavigate, useParams } from 'react-router';
import { Registro } from '@/admin/Registro';
import { useMutation, useQuery } from '@/shared/api';
import { Form, notify, Page } from '@/shared/ui';
import { Previa } from './Previa';
import { Documentos, Etapas, Formulario, Geral } from './secoes';
import { EditarTipoDeProcesso, SalvarTipoNoGabinete, type EditarTipoDeProcessoQuery } from './tipos.generated';
import { tipoDosValores, valoresDoTipo, type Valores } from './valores';

const LISTA = '/tipos-de-processo';

const AJUDA = [
  'Cada mudança cria uma versão. Os processos já abertos seguem a versão com que começaram.',
  'Uma etapa sem setor fica na caixa de todos os que têm a permissão exigida, e todos eles passam a ver o processo, mesmo sigiloso.',
  'Os prazos seguem o calendário do município: só começam e terminam em dia de expediente. Em branco, não há prazo.',
];

function Editor({ opcoes }: { opcoes: EditarTipoDeProcessoQuery }) {
  // The version that the form was filled from, so that somebody else's later one is not overwritten.
  const [tipo] = useState(opcoes.tipoDeProcesso);
  const [salvar, navigate] = [useMutation(SalvarTipoNoGabinete), useNavigate()];
  const [iniciais] = useState(() => valoresDoTipo(tipo));
  const form = useForm({ initialValues: iniciais });
  const secao = { form, opcoes, conduzido: Boolean(tipo?.conduzido) };

  async function enviar(valores: Valores) {
    await salvar({ input: { ...tipoDosValores(valores), id: tipo?.id, versao: tipo?.versao } });
    notify('Tipo de processo salvo.');
    await navigate(LISTA);
  }

  return (
    <Page
      title={tipo?.nome ?? 'Novo tipo de processo'}
      subtitle={tipo && `Versão ${tipo.versao} · código ${tipo.codigo}`}
      help={AJUDA}
      back={{ to: LISTA, label: 'Tipos de processo' }}
    >
      {tipo?.conduzido && (
        <Alert color="blue" role="note">
          Estes processos são abertos, movidos e concluídos {tipo.conduzido}. Aqui mudam só os nomes, os textos, o
          sigilo, os setores e os prazos.
        </Alert>
      )}
      <Grid>
        <Grid.Col span={{ base: 12, lg: secao.conduzido ? 12 : 8 }}>
          <Form form={form} submit="Salvar o tipo" onSubmit={enviar} onCancel={() => void navigate(LISTA)}>
            <Geral {...secao} />
            {!secao.conduzido && <Formulario form={form} />}
            {!secao.conduzido && <Documentos form={form} />}
            <Etapas {...secao} />
          </Form>
        </Grid.Col>
        {!secao.conduzido && (
          <Grid.Col span={{ base: 12, lg: 4 }}>
            <Box pos="sticky" top="5rem">
              <Previa valores={form.values} />
            </Box>
          </Grid.Col>
        )}
      </Grid>
    </Page>
  );
}

export default function Tipo() {
  const { codigo = '' } = useParams();
  const query = useQuery(EditarTipoDeProcesso, { codigo });
  return (
    <Registro
      query={query}
      pick={(dados) => (!codigo || dados.tipoDeProcesso ? dados : null)}
      titulos={['Tipo de processo', 'Tipo de processo não encontrado']}
    >
      {(dados) => <Editor key={codigo} opcoes={dados} />}
    </Registro>
  );
}
