import { List, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { Perguntas, prazoDosValores, prazoPorExtenso, respostasIniciais } from '@/shared/processos';
import type { PerguntaFragment } from '@/shared/processos/processos.generated';
import { Section } from '@/shared/ui';
import { opcoesDe, type Valores } from './valores';

function Ensaio({ perguntas }: { perguntas: readonly PerguntaFragment[] }) {
  const form = useForm({ initialValues: { respostas: respostasIniciais(perguntas) } });
  return <Perguntas perguntas={perguntas} form={form} />;
}

/** The form as whoever asks will get it, drawn by the same parts. */
export function Previa({ valores }: { valores: Valores }) {
  const { nome, descricao, instrucoes } = valores;
  const prazo = prazoDosValores(valores.prazo);
  const documentos = valores.documentos.filter((documento) => documento.nome.trim());
  const perguntas = valores.perguntas
    .filter(({ rotulo }) => rotulo.trim())
    .map((pergunta) => ({ ...pergunta, nome: pergunta.chave, opcoes: opcoesDe(pergunta.opcoes) }));
  return (
    <Section title="Prévia" description="Como fica para quem pede. O que você digitar aqui não é guardado.">
      <div style={{ overflowWrap: 'anywhere', whiteSpace: 'pre-line' }}>
        <Text fw={650}>{nome || 'Sem nome'}</Text>
        <Text size="sm">
          {[descricao, instrucoes, prazo && `Resposta em até ${prazoPorExtenso(prazo)}.`].filter(Boolean).join('\n\n')}
        </Text>
      </div>
      <Ensaio key={perguntas.map(({ chave, tipo }) => chave + tipo).join()} perguntas={perguntas} />
      {documentos.length > 0 && (
        <List size="sm" aria-label="Documentos a anexar">
          {documentos.map(({ chave, nome: documento, obrigatorio }) => (
            <List.Item key={chave}>
              Anexar: {documento} ({obrigatorio ? 'obrigatório' : 'opcional'})
            </List.Item>
          ))}
        </List>
      )}
    </Section>
  );
}
