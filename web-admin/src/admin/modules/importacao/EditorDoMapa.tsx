import { Alert, Text, Title } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useNavigate } from 'react-router';
import { request, useMutation } from '@/shared/api';
import { Form } from '@/shared/ui';
import { useCadastro } from './cadastros';
import classes from './importacao.module.css';
import { PreviaDaImportacao, type PlanilhaExaminadaFragment } from './importacao.generated';
import { LinhaDoCampo } from './LinhaDoCampo';
import { comoSeVe, pendenciaDe, semJargao, type Campo, type Mapa } from './mapa';

interface EditorDoMapaProps {
  arquivoId: string;
  planilha: PlanilhaExaminadaFragment;
  campos: readonly Campo[];
  mapa: Mapa;
  onChange: (mapa: Mapa) => void;
}

export function EditorDoMapa({ arquivoId, planilha, campos, mapa, onChange }: EditorDoMapaProps) {
  const navigate = useNavigate();
  const { cadastro, path, mutation } = useCadastro();
  const importar = useMutation(mutation);
  // It holds only the errors, so that the form takes the cursor to the first.
  const form = useForm({
    validate: () =>
      Object.fromEntries(campos.map((campo) => [campo.nome, pendenciaDe(campo, mapa.campos[campo.nome])])),
  });
  const sugerido = planilha.mapa as Mapa;
  const usadas = Object.values(mapa.campos).flatMap((regra) => [regra?.coluna, regra?.derivar].flat());
  const deFora = planilha.colunas.filter(({ nome }) => !usadas.includes(nome));

  async function conferir() {
    const completo = comoSeVe(mapa, campos);
    // What is wrong with the map is said here, rather than by a Tarefa that fails.
    await request(PreviaDaImportacao, { id: arquivoId, cadastro, mapa: completo }).catch((error: unknown) => {
      throw semJargao(error, campos);
    });
    const { tarefa } = (await importar({ input: { arquivoId, mapa: completo, simular: true } })).importar;
    await navigate(`?arquivo=${arquivoId}&tarefa=${tarefa.id}`);
    scrollTo(0, 0);
  }

  return (
    <Form form={form} submit="Conferir sem importar" onSubmit={conferir} onCancel={() => void navigate(path)}>
      {planilha.lembrado && (
        <Alert color="blue">
          Um arquivo com estas mesmas colunas já passou por aqui, e as escolhas daquela vez foram repetidas.
        </Alert>
      )}
      <div>
        <div className={classes.cabecalho} aria-hidden>
          <span>Campo do cadastro</span>
          <span>De onde vem</span>
          <span>Como está no arquivo</span>
        </div>
        {campos.map((campo) => (
          <LinhaDoCampo
            key={campo.nome}
            campo={campo}
            colunas={planilha.colunas}
            regra={mapa.campos[campo.nome] ?? {}}
            palpite={planilha.palpites.includes(campo.nome) ? sugerido.campos[campo.nome]?.coluna : undefined}
            erro={form.errors[campo.nome]}
            onChange={(regra) => {
              form.clearFieldError(campo.nome);
              onChange({ ...mapa, campos: { ...mapa.campos, [campo.nome]: regra } });
            }}
          />
        ))}
      </div>
      {deFora.length > 0 && (
        <div>
          <Title order={3} mb="xs">
            Colunas do arquivo que não vão para nenhum campo
          </Title>
          <ul className={classes.deFora}>
            {deFora.map(({ nome, exemplos }, indice) => (
              <li key={indice}>
                <Text size="sm" fw={550} truncate>
                  {nome}
                </Text>
                <Text size="xs" c="dimmed" truncate>
                  {exemplos.join(' · ') || 'vazia'}
                </Text>
              </li>
            ))}
          </ul>
        </div>
      )}
    </Form>
  );
}
