import { Alert, Button, Group, NativeSelect, SimpleGrid, Text, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { useNavigate } from 'react-router';
import { dataNoFuso } from '@core/kernel';
import { upload, useMutation } from '@/shared/api';
import { useToday } from '@/shared/session';
import { town } from '@/shared/town';
import { DateInput, FileDrop, Form, notify, optionsOf, Section } from '@/shared/ui';
import { SalvarNoticia, type NoticiaNaRedacaoFragment } from './noticias.generated';
import { ESPECIES, VOLTAR } from './palavras';

const ATOS = {
  rascunho: ['Salvar rascunho', 'Rascunho salvo.'],
  agendar: ['Agendar', 'Publicação agendada.'],
  publicar: ['Publicar agora', 'Já está no portal.'],
  corrigir: ['Salvar correção', 'A notícia foi corrigida no portal.'],
} as const;

function atoPara(publicarEm: string, hoje: string): keyof typeof ATOS {
  if (!publicarEm) return 'rascunho';
  return publicarEm > hoje ? 'agendar' : 'publicar';
}

export function Redacao({ noticia }: { noticia?: NoticiaNaRedacaoFragment }) {
  const [navigate, hoje, salvar] = [useNavigate(), useToday(), useMutation(SalvarNoticia)];
  const [versao] = useState(noticia?.versao);
  const [pdf, setPdf] = useState<{ id: string; nome: string } | null>(noticia?.arquivo ?? null);
  const [enviando, setEnviando] = useState(false);
  const marcada = noticia?.publicadaEm ? dataNoFuso(new Date(noticia.publicadaEm), town.fuso) : '';
  const form = useForm({
    initialValues: {
      especie: noticia?.especie ?? 'NOTICIA',
      titulo: noticia?.titulo ?? '',
      texto: noticia?.texto ?? '',
      publicarEm: noticia ? marcada : (hoje as string),
      destaqueAte: noticia?.destaqueAte ?? '',
    },
  });
  const saiu = noticia?.situacao === 'PUBLICADA';
  const ato = saiu ? 'corrigir' : atoPara(form.values.publicarEm, hoje);

  async function anexar(file: File, onProgress: (percent: number) => void) {
    setEnviando(true);
    setPdf(await upload(file, { parameters: { finalidade: 'noticia' }, onProgress }).finally(() => setEnviando(false)));
  }

  async function enviar({ publicarEm, destaqueAte, ...valores }: typeof form.values) {
    const datas = { publicarEm: publicarEm || null, destaqueAte: destaqueAte || null };
    await salvar({ input: { id: noticia?.id, versao, arquivoId: pdf?.id, ...valores, ...datas } });
    notify(ATOS[ato][1]);
    await navigate(VOLTAR.to);
  }

  return (
    <Form form={form} submit={ATOS[ato][0]} disabled={enviando} onSubmit={enviar}>
      <Section>
        <NativeSelect
          label="Espécie"
          maw="14rem"
          data={optionsOf(ESPECIES)}
          disabled={saiu}
          {...form.getInputProps('especie')}
        />
        <TextInput label="Título" required maxLength={150} {...form.getInputProps('titulo')} />
        <Textarea
          label="Texto"
          description="Texto simples. As quebras de linha são mantidas."
          required
          rows={10}
          maxLength={20_000}
          {...form.getInputProps('texto')}
        />
        {pdf ? (
          <Group gap="xs">
            <Text size="sm">PDF: {pdf.nome}</Text>
            <Button size="xs" variant="default" onClick={() => setPdf(null)}>
              Tirar o PDF
            </Button>
          </Group>
        ) : (
          <FileDrop label="Anexar um PDF" hint="Opcional e público, com até 10 MB" accept=".pdf" onFile={anexar} />
        )}
        <SimpleGrid cols={{ base: 1, sm: 2 }}>
          <DateInput
            label="Publicar em"
            description="Vazio, fica como rascunho."
            disabled={saiu}
            {...form.getInputProps('publicarEm')}
          />
          <DateInput
            label="Na primeira página até"
            description="Depois, segue na lista."
            {...form.getInputProps('destaqueAte')}
          />
        </SimpleGrid>
        {form.values.especie === 'EDITAL' && ato !== 'rascunho' && (
          <Alert color="yellow" role="note">
            Confira tudo. Depois deste passo, o título, o texto, o PDF e a data do edital não mudam mais.
          </Alert>
        )}
      </Section>
    </Form>
  );
}
