import { Checkbox, NativeSelect, SimpleGrid, Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { DateInput, DecimalInput, MoneyInput, optionsOf } from '../ui';
import { camposEm } from './formulario';
import { Deducoes } from './listas-da-dps';
import { PaisInput } from './lugares';
import { MunicipioInput } from './MunicipioInput';
import { Opcional, type FormularioDaDps } from './Opcional';
import { EXIGIBILIDADES, RETENCOES, RETENCOES_FEDERAIS, TIPOS_DE_RPS } from './palavras';
import { ParteFields } from './ParteFields';
import type { ValoresDaDps } from './valores';

const FEDERAIS = Object.keys(RETENCOES_FEDERAIS) as (keyof typeof RETENCOES_FEDERAIS)[];

const PELA_LEI = { value: '', label: 'Como a lei e o cadastro mandarem' };

const Par = ({ children }: { children: ReactNode }) => <SimpleGrid cols={{ base: 1, xs: 2 }}>{children}</SimpleGrid>;

interface Props {
  form: FormularioDaDps;
  oferecidas: boolean;
  semRps?: boolean;
  semRetencao?: boolean;
  retencaoAVista?: boolean;
}

export function PartesOpcionais({ form, oferecidas, semRps, semRetencao, retencaoAVista }: Props) {
  const campo = camposEm(form);
  const { exigibilidade, paisDaPrestacao } = form.values;
  const parte = (label: string, ...campos: (keyof ValoresDaDps)[]) => ({ form, label, campos, oferecido: oferecidas });
  const quemRetem = (
    <NativeSelect label="Quem retém o ISS" data={[PELA_LEI, ...optionsOf(RETENCOES)]} {...campo('retencao')} />
  );
  return (
    <>
      {retencaoAVista && quemRetem}
      <Opcional {...parte('Prestado em outro dia', 'competencia')}>
        <DateInput label="Data do serviço" description="Ela dá o mês do imposto." {...campo('competencia')} />
      </Opcional>
      <Opcional {...parte('Prestado fora do município', 'municipioDaPrestacao', 'paisDaPrestacao')}>
        <PaisInput label="País da prestação" nenhum="Brasil" {...campo('paisDaPrestacao')} />
        {!paisDaPrestacao && <MunicipioInput label="Município da prestação" {...campo('municipioDaPrestacao')} />}
      </Opcional>
      <Opcional {...parte('Informar a alíquota', 'aliquota')}>
        <DecimalInput
          label="Alíquota do ISS"
          description="Só é preciso quando o imposto é de outro município, ou no Simples Nacional."
          places={4}
          suffix="%"
          {...campo('aliquota')}
        />
      </Opcional>
      {!retencaoAVista && (
        <Opcional {...parte('Retenção do ISS', 'retencao')} oferecido={oferecidas && !semRetencao}>
          {quemRetem}
        </Opcional>
      )}
      <Opcional {...parte('Retenções federais', ...FEDERAIS)}>
        <SimpleGrid cols={{ base: 2, xs: 3 }}>
          {FEDERAIS.map((nome) => (
            <MoneyInput key={nome} label={RETENCOES_FEDERAIS[nome]} {...campo(nome)} />
          ))}
        </SimpleGrid>
      </Opcional>
      <Opcional {...parte('Descontos', 'descontoIncondicionado', 'descontoCondicionado')}>
        <Par>
          <MoneyInput
            label="Desconto incondicionado"
            description="Reduz o imposto."
            {...campo('descontoIncondicionado')}
          />
          <MoneyInput
            label="Desconto condicionado"
            description="Depende de algo, como pagar em dia. Não reduz o imposto."
            {...campo('descontoCondicionado')}
          />
        </Par>
      </Opcional>
      <Opcional {...parte('Deduções', 'deducoes', 'documentosDeDeducao')}>
        <Deducoes form={form} />
      </Opcional>
      <Opcional {...parte('Isenção, exportação ou suspensão', 'exigibilidade', 'numeroDoProcesso')}>
        <NativeSelect
          label="Exigibilidade"
          data={[PELA_LEI, ...optionsOf(EXIGIBILIDADES)]}
          {...campo('exigibilidade')}
        />
        {(exigibilidade.startsWith('SUSPENSAO') || form.values.numeroDoProcesso) && (
          <TextInput label="Número do processo" maxLength={30} {...campo('numeroDoProcesso')} />
        )}
      </Opcional>
      <Opcional {...parte('Intermediário', 'intermediario')}>
        <ParteFields form={form} path="intermediario" quem="intermediário" required />
      </Opcional>
      <Opcional {...parte('Obra', 'obra')}>
        <Par>
          <TextInput label="Código da obra (CNO)" maxLength={30} {...campo('obra.codigo')} />
          <TextInput label="ART" maxLength={30} {...campo('obra.art')} />
        </Par>
      </Opcional>
      <Opcional {...parte('Evento ou espetáculo', 'espetaculo')}>
        <TextInput label="Nome do evento" maxLength={255} {...campo('espetaculo.nome')} />
        <TextInput label="Código na prefeitura" maxLength={30} {...campo('espetaculo.identificacao')} />
        <Par>
          <DateInput label="Primeiro dia" {...campo('espetaculo.inicio')} />
          <DateInput label="Último dia" {...campo('espetaculo.fim')} />
        </Par>
      </Opcional>
      {!semRps && (
        <Opcional {...parte('Converter um recibo provisório (RPS)', 'rps')}>
          <SimpleGrid cols={2}>
            <TextInput label="Número do RPS" required inputMode="numeric" maxLength={15} {...campo('rps.numero')} />
            <TextInput label="Série" required maxLength={5} {...campo('rps.serie')} />
          </SimpleGrid>
          <Par>
            <DateInput label="Data do RPS" required {...campo('rps.emitidoEm')} />
            <NativeSelect label="Tipo" data={optionsOf(TIPOS_DE_RPS)} {...campo('rps.tipo')} />
          </Par>
        </Opcional>
      )}
      <Opcional {...parte('Classificação do IBS e da CBS', 'ibsCbs')}>
        <TextInput
          label="Situação tributária (CST)"
          description="3 dígitos."
          required
          inputMode="numeric"
          maxLength={3}
          {...campo('ibsCbs.cst')}
        />
        <TextInput
          label="Classificação tributária (cClassTrib)"
          description="6 dígitos."
          required
          inputMode="numeric"
          maxLength={6}
          {...campo('ibsCbs.classificacao')}
        />
        <TextInput
          label="Indicador da operação (cIndOp)"
          description="6 dígitos."
          required
          inputMode="numeric"
          maxLength={6}
          {...campo('ibsCbs.operacao')}
        />
        <Checkbox label="Para uso ou consumo pessoal" {...campo('ibsCbs.consumidorFinal', { type: 'checkbox' })} />
      </Opcional>
      <Opcional
        {...parte(
          'Outras informações',
          'informacoesComplementares',
          'totalDeTributos',
          'cnae',
          'nbs',
          'codigoMunicipal',
        )}
      >
        <Textarea
          label="Informações complementares"
          rows={3}
          maxLength={2000}
          {...campo('informacoesComplementares')}
        />
        <Par>
          <MoneyInput label="Tributos aproximados no preço" {...campo('totalDeTributos')} />
          <TextInput label="CNAE" inputMode="numeric" maxLength={10} {...campo('cnae')} />
          <TextInput label="NBS" inputMode="numeric" maxLength={12} {...campo('nbs')} />
          <TextInput label="Código municipal" maxLength={20} {...campo('codigoMunicipal')} />
        </Par>
      </Opcional>
    </>
  );
}
